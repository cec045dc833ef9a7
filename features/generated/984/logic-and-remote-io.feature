# Written by hsby generate (requirements, 7233813f). To change it, work on a copy.
@984
Feature: Logic and remote I/O
  X and Y stand for the two controllers. After each event, all else that the rig can see is judged too.

  @CHS-LOG-01
  Scenario Outline: The primary alone operates the remote I/O
    CHS-LOG-01: The remote I/O takes its outputs from the primary, and from no other controller.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "Overview of HSBY Hot Standby".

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
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "How to Configure a 984 Hot
    Standby System: Ladder Logic in a Hot Standby System".

    Given controller <X> is primary and controller <Y> is standby
    When controller <X> is powered off
    Then controller <X> is off and controller <Y> is primary
    And controller <Y> solves all logic

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-LOG-03
  Scenario Outline: The standby solves segment 1 only
    CHS-LOG-03: The standby solves segment 1 and no other.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "How to Configure a 984 Hot
    Standby System: Ladder Logic in a Hot Standby System".

    Given controller <X> is primary and controller <Y> is off
    When controller <Y> is powered on
    Then controller <X> is primary and controller <Y> is standby
    And controller <Y> solves segment 1 only

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-LOG-04
  Scenario Outline: The block shows a running pair
    CHS-LOG-04: On a primary and its standby, the block's top output is on and its middle output is off.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "HSBY Function Block".

    Given controller <X> is primary and controller <Y> is off
    When controller <Y> is powered on
    Then controller <X> is primary and controller <Y> is standby
    And the top output of the Hot Standby block of controller <X> is on
    And the middle output of the Hot Standby block of controller <X> is off
    And the top output of the Hot Standby block of controller <Y> is on
    And the middle output of the Hot Standby block of controller <Y> is off

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @HSBY-LOG-01
  Scenario Outline: The HSBY block shows a mainframe fault
    HSBY-LOG-01: The HSBY block's middle output is on while the controller cannot reach its S911.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "HSBY Function Block".

    Given controller <X> is primary and controller <Y> is standby
    When the Hot Standby module of controller <X> is removed
    Then controller <X> is offline and controller <Y> is primary
    And the middle output of the Hot Standby block of controller <X> is on

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @HSBY-LOG-01
  Scenario Outline: The HSBY block shows a mainframe fault, when the Hot Standby module of controller <Y> is removed
    Given controller <X> is primary and controller <Y> is standby
    When the Hot Standby module of controller <Y> is removed
    Then controller <X> is primary and controller <Y> is offline
    And the middle output of the Hot Standby block of controller <Y> is on

    Examples:
      | X | Y |
      | A | B |
      | B | A |
