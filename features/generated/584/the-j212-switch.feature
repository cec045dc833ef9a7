# Written by hsby generate (requirements, b74e31e8). To change it, work on a copy.
@584
Feature: The J212 switch
  X and Y stand for the two controllers. After each event, all else that the rig can see is judged too.

  @584-SWI-01
  Scenario Outline: Nothing else moves control
    584-SWI-01: A working controller keeps its role until the primary fails.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "Hot Standby Evolution".

    Given controller <X> is primary and controller <Y> is <first role of Y>
    When <event>
    Then controller <X> is <role of X> and controller <Y> is <role of Y>

    Examples:
      | X | Y | first role of Y | event                                   | role of X | role of Y |
      | A | B | off             | controller B is powered on              | primary   | standby   |
      | A | B | standby         | controller A is powered off             | off       | primary   |
      | A | B | standby         | controller A has an unrecoverable error | in Error  | primary   |
      | A | B | standby         | controller B is powered off             | primary   | off       |
      | A | B | standby         | controller B has an unrecoverable error | primary   | in Error  |
      | B | A | off             | controller A is powered on              | primary   | standby   |
      | B | A | standby         | controller B is powered off             | off       | primary   |
      | B | A | standby         | controller B has an unrecoverable error | in Error  | primary   |
      | B | A | standby         | controller A is powered off             | primary   | off       |
      | B | A | standby         | controller A has an unrecoverable error | primary   | in Error  |

  @584-SWI-02
  Scenario Outline: The primary alone has the I/O
    584-SWI-02: The J212 gives the I/O to the primary, and to no other controller.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "Hot Standby Evolution".

    Given controller <X> is primary and controller <Y> is standby
    When <event>
    Then controller <X> is <role of X> and controller <Y> is primary
    And controller <Y> drives the outputs

    Examples:
      | X | Y | event                                   | role of X |
      | A | B | controller A has an unrecoverable error | in Error  |
      | A | B | controller A is powered off             | off       |
      | B | A | controller B has an unrecoverable error | in Error  |
      | B | A | controller B is powered off             | off       |
