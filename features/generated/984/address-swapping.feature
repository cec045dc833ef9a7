# Written by hsby generate (requirements, 4d02fe3f). To change it, work on a copy.
@984
Feature: Address swapping
  X and Y stand for the two controllers. After each event, all else that the rig can see is judged too.

  @CHS-ADR-01
  Scenario Outline: The address of Modbus port 1 follows the role
    CHS-ADR-01: While command bit 8 is clear, port 1 answers at address n on the primary and at n + 128 on the standby
    (assumed of the 984, as on Quantum).
    Source: Quantum Hot Standby Planning and Installation Guide (840 USE 106 00), "Modbus port address swapping".

    Given controller <X> is primary and controller <Y> is standby
    When controller <X> is powered off
    Then controller <X> is off and controller <Y> is primary
    And Modbus port 1 of controller <Y> answers at address n

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-ADR-01
  Scenario Outline: The address of Modbus port 1 follows the role, when controller <Y> is powered on
    Given controller <X> is primary and controller <Y> is off
    When controller <Y> is powered on
    Then controller <X> is primary and controller <Y> is standby
    And Modbus port 1 of controller <X> answers at address n
    And Modbus port 1 of controller <Y> answers at address n + 128

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-ADR-02
  Scenario Outline: The address of Modbus port 2 follows the role
    CHS-ADR-02: While command bit 7 is clear, port 2 answers at address n on the primary and at n + 128 on the standby
    (assumed of the 984, as on Quantum).
    Source: Quantum Hot Standby Planning and Installation Guide (840 USE 106 00), "Modbus port address swapping".

    Given controller <X> is primary and controller <Y> is standby
    When controller <X> is powered off
    Then controller <X> is off and controller <Y> is primary
    And Modbus port 2 of controller <Y> answers at address n

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-ADR-02
  Scenario Outline: The address of Modbus port 2 follows the role, when controller <Y> is powered on
    Given controller <X> is primary and controller <Y> is off
    When controller <Y> is powered on
    Then controller <X> is primary and controller <Y> is standby
    And Modbus port 2 of controller <X> answers at address n
    And Modbus port 2 of controller <Y> answers at address n + 128

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-ADR-03
  Scenario Outline: The address of Modbus port 3 follows the role
    CHS-ADR-03: While command bit 6 is clear, port 3 answers at address n on the primary and at n + 128 on the standby
    (assumed of the 984, as on Quantum).
    Source: Quantum Hot Standby Planning and Installation Guide (840 USE 106 00), "Modbus port address swapping".

    Given controller <X> is primary and controller <Y> is standby
    When controller <X> is powered off
    Then controller <X> is off and controller <Y> is primary
    And Modbus port 3 of controller <Y> answers at address n

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-ADR-03
  Scenario Outline: The address of Modbus port 3 follows the role, when controller <Y> is powered on
    Given controller <X> is primary and controller <Y> is off
    When controller <Y> is powered on
    Then controller <X> is primary and controller <Y> is standby
    And Modbus port 3 of controller <X> answers at address n
    And Modbus port 3 of controller <Y> answers at address n + 128

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-ADR-04
  Scenario Outline: With swapping off, Modbus port 1 keeps its address
    CHS-ADR-04: While command bit 8 is set, a switchover leaves the address of port 1 as it is (assumed of the 984, as
    on Quantum).
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "CHS Ladder Logic Function
    Screen #1".

    Given controller <X> is primary and controller <Y> is standby
    And address swapping is turned off for port 1
    When <event>
    Then controller <X> is <role of X> and controller <Y> is primary
    And Modbus port 1 of the new primary keeps its address

    Examples:
      | X | Y | event                                         | role of X |
      | A | B | controller A is powered off                   | off       |
      | A | B | the key of controller A is turned to Off Line | offline   |
      | B | A | controller B is powered off                   | off       |
      | B | A | the key of controller B is turned to Off Line | offline   |

  @CHS-ADR-05
  Scenario Outline: With swapping off, Modbus port 2 keeps its address
    CHS-ADR-05: While command bit 7 is set, a switchover leaves the address of port 2 as it is (assumed of the 984, as
    on Quantum).
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "CHS Ladder Logic Function
    Screen #1".

    Given controller <X> is primary and controller <Y> is standby
    And address swapping is turned off for port 2
    When <event>
    Then controller <X> is <role of X> and controller <Y> is primary
    And Modbus port 2 of the new primary keeps its address

    Examples:
      | X | Y | event                                         | role of X |
      | A | B | controller A is powered off                   | off       |
      | A | B | the key of controller A is turned to Off Line | offline   |
      | B | A | controller B is powered off                   | off       |
      | B | A | the key of controller B is turned to Off Line | offline   |

  @CHS-ADR-06
  Scenario Outline: With swapping off, Modbus port 3 keeps its address
    CHS-ADR-06: While command bit 6 is set, a switchover leaves the address of port 3 as it is (assumed of the 984, as
    on Quantum).
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "CHS Ladder Logic Function
    Screen #1".

    Given controller <X> is primary and controller <Y> is standby
    And address swapping is turned off for port 3
    When <event>
    Then controller <X> is <role of X> and controller <Y> is primary
    And Modbus port 3 of the new primary keeps its address

    Examples:
      | X | Y | event                                         | role of X |
      | A | B | controller A is powered off                   | off       |
      | A | B | the key of controller A is turned to Off Line | offline   |
      | B | A | controller B is powered off                   | off       |
      | B | A | the key of controller B is turned to Off Line | offline   |
