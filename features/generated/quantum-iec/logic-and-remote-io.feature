# Written by hsby generate (requirements, 647e4d61). To change it, work on a copy.
@quantum-iec
Feature: Logic and remote I/O
  X and Y stand for the two controllers. After each event, all else that the rig can see is judged too.

  @CHS-LOG-01
  Scenario Outline: The primary alone operates the remote I/O
    CHS-LOG-01: The remote I/O takes its outputs from the primary, and from no other controller.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "Overview of CHS Hot Standby".

    Given controller <X> is primary and controller <Y> is standby
    When the remote I/O head of controller <X> is removed
    Then controller <X> is offline and controller <Y> is primary
    And controller <X> does not drive the outputs
    And controller <Y> drives the outputs

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-LOG-02
  Scenario Outline: The primary solves all of its logic
    CHS-LOG-02: The primary solves the whole program.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "Ladder Logic in a Hot Standby
    System".

    Given controller <X> is primary and controller <Y> is standby
    When <event>
    Then controller <X> is <role of X> and controller <Y> is primary
    And controller <Y> solves all logic

    Examples:
      | X | Y | event                                      | role of X |
      | A | B | controller A is powered off                | off       |
      | B | A | both controllers are stopped and restarted | standby   |
      | B | A | controller B is powered off                | off       |

  @CHS-LOG-02
  Scenario: The primary solves all of its logic, when both controllers are stopped and restarted
    Given controller A is primary and controller B is standby
    When both controllers are stopped and restarted
    Then controller A is primary and controller B is standby
    And controller A solves all logic

  @IEC-LOG-01
  Scenario Outline: The standby solves nothing
    IEC-LOG-01: Beside a primary, the other controller solves no logic, whether it is standby or offline.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "Case #1: Normal recommended
    operation".

    Given controller <X> is primary and controller <Y> is off
    When controller <Y> is powered on
    Then controller <X> is primary and controller <Y> is standby
    And controller <Y> solves no logic

    Examples:
      | X | Y |
      | A | B |
      | B | A |
