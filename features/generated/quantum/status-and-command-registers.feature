# Written by hsby generate (requirements, d0be3dfa). To change it, work on a copy.
@quantum
Feature: Status and command registers

  @CHS-REG-01
  Scenario Outline: A controller reports its own mode
    CHS-REG-01: Status bits 15 and 16 say whether this controller is offline, primary or standby, and one without power
    or CPU says nothing.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "CHS Ladder Logic Function
    Screen #2".

    Given controller <X> is primary and controller <Y> is standby
    When <event>
    Then controller <X> is <role of X> and controller <Y> is primary

    Examples:
      | X | Y | event                                          | role of X |
      | A | B | controller A is powered off                    | off       |
      | A | B | the remote I/O head of controller A is removed | offline   |
      | B | A | controller B is powered off                    | off       |
      | B | A | the remote I/O head of controller B is removed | offline   |

  @CHS-REG-02
  Scenario Outline: A controller reports its partner's mode
    CHS-REG-02: While the modules are in touch, status bits 13 and 14 give the other controller's mode.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "CHS Ladder Logic Function
    Screen #2".

    Given controller <X> is primary and controller <Y> is standby
    When <event>
    Then controller <X> is <role of X> and controller <Y> is <role of Y>
    And "<X>.status.other" is <other>
    And "<Y>.status.other" is <other 2>

    Examples:
      | X | Y | event                                         | role of X | role of Y | other   | other 2 |
      | A | B | the key of controller A is turned to Off Line | offline   | primary   | primary | offline |
      | A | B | the key of controller B is turned to Off Line | primary   | offline   | offline | primary |
      | B | A | the key of controller B is turned to Off Line | offline   | primary   | primary | offline |
      | B | A | the key of controller A is turned to Off Line | primary   | offline   | offline | primary |

  @CHS-REG-03
  Scenario Outline: A primary does not report a standby that it lacks
    CHS-REG-03: On a primary that is out of touch with its partner, status bits 13 and 14 are 0 or say offline.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "CHS Ladder Logic Function
    Screen #2".

    Given controller <X> is primary and controller <Y> is standby
    When <event>
    Then controller <X> is primary and controller <Y> is off
    And "<X>.status.other" is none or offline

    Examples:
      | X | Y | event                              |
      | A | B | controller B is powered off        |
      | A | B | the CPU of controller B is removed |
      | B | A | controller A is powered off        |
      | B | A | the CPU of controller A is removed |

  @CHS-REG-04
  Scenario Outline: Equal logic shows no mismatch
    CHS-REG-04: Status bit 12 is clear on a primary or standby that is in touch with a partner with the same program and
    exec.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "CHS Ladder Logic Function
    Screen #2".

    Given controller <X> is primary and controller <Y> is standby
    When a logic mismatch is allowed
    Then controller <X> is primary and controller <Y> is standby
    And "<X>.status.mismatch" is false
    And "<Y>.status.mismatch" is false

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-REG-05
  Scenario Outline: A logic mismatch shows in the status register
    CHS-REG-05: Status bit 12 is set on a primary or standby that is in touch with a partner whose logic differs.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "CHS Ladder Logic Function
    Screen #2".

    Given controller <X> is primary and controller <Y> is standby
    When the code of the primary is changed online
    Then controller <X> is primary and controller <Y> is offline
    And "<X>.status.mismatch" is true

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-REG-06
  Scenario Outline: A controller reports its designation
    CHS-REG-06: Status bit 11 is set on a controller designated B and clear on one designated A, whatever its role.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "CHS Ladder Logic Function
    Screen #2".

    Given both controllers are off
    When controller <X> is powered on
    Then controller <X> is primary and controller <Y> is off
    And "<X>.status.designation" is <X>

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-REG-07
  Scenario: A sound pair reports that hot standby is active
    CHS-REG-07: With a configuration extension, the primary and the standby have status bit 1 set and bit 2 clear.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "CHS Ladder Logic Function
    Screen #2".

    Given both controllers are off
    When both controllers are powered on together
    Then controller A is primary and controller B is standby
    And "A.status.active" is true
    And "A.status.interfaceFault" is false
    And "B.status.active" is true
    And "B.status.interfaceFault" is false

  @CHS-REG-08
  Scenario Outline: An interface error shows in the status register
    CHS-REG-08: With a configuration extension, status bit 2 is set during an interface error.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "CHS Ladder Logic Function
    Screen #2".

    Given controller <X> is primary and controller <Y> is standby
    When controller <X> has an interface error
    Then controller <X> is offline and controller <Y> is primary
    And "<X>.status.interfaceFault" is true

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-REG-09
  Scenario Outline: The command register keeps what was written, on both controllers
    CHS-REG-09: A running controller's command register changes only where it is written, and the standby's equals the
    primary's.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "Command Register In CHS
    Block".

    Given controller <X> is primary and controller <Y> is standby
    When the keyswitches are overridden
    Then controller <X> is primary and controller <Y> is standby
    And "<X>.command" is 7
    And "<Y>.command" is 7

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-REG-10
  Scenario: A restart brings back the configured command value
    CHS-REG-10: When the system starts again, the values of the configuration extension replace whatever was written to
    the command register.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "How to Configure a Quantum Hot
    Standby System using Modsoft".

    Given controller A is primary and controller B is standby
    And the keyswitches are overridden
    When both controllers are stopped and restarted
    Then controller A is primary and controller B is standby
    And "A.command" is 6

  @CHS-REG-10
  Scenario: A restart brings back the configured command value, when both controllers are stopped and restarted
    Given controller B is primary and controller A is standby
    And the keyswitches are overridden
    When both controllers are stopped and restarted
    Then controller B is standby and controller A is primary
    And "A.command" is 6

  @CHS-REG-10
  Scenario Outline: A restart brings back the configured command value, when both controllers are stopped and restarted (2)
    Given controller <X> is primary and controller <Y> is standby
    And the key of controller <X> is turned to Off Line
    And the keyswitches are overridden
    When both controllers are stopped and restarted
    Then controller <X> is offline and controller <Y> is primary
    And "<Y>.command" is 6

    Examples:
      | X | Y |
      | A | B |
      | B | A |
