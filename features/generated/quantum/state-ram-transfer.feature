# Written by hsby generate (requirements, 063b82dd). To change it, work on a copy.
@quantum
Feature: State RAM transfer

  @CHS-RAM-01
  Scenario Outline: The transfer area reaches the standby
    CHS-RAM-01: Values written to the primary's transfer area stay there, and all of them reach the standby.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "State RAM Transfer".

    Given controller <X> is primary and controller <Y> is standby
    When new values are written to the state RAM of the primary
    Then controller <X> is primary and controller <Y> is standby
    And "<X>.transferred" is fresh
    And "<Y>.transferred" is fresh

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-RAM-02
  Scenario Outline: The non-transfer area stays on the primary
    CHS-RAM-02: The fourth register of the non-transfer area does not reach the other controller.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "Defining the Nontransfer
    Area".

    Given controller <X> is primary and controller <Y> is standby
    When new values are written to the state RAM of the primary
    Then controller <X> is primary and controller <Y> is standby
    And "<X>.nontransfer" is fresh
    And "<Y>.nontransfer" is stale

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-RAM-03
  Scenario Outline: The reverse-transfer registers reach the primary
    CHS-RAM-03: The first two registers of the non-transfer area are copied from the standby to the primary.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "The Reverse Transfer
    Registers".

    Given controller <X> is primary and controller <Y> is standby
    When new values are written to the reverse-transfer registers of the standby
    Then controller <X> is primary and controller <Y> is standby
    And "reverse.arrived" is true

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-RAM-04
  Scenario Outline: State RAM travels over the link alone
    CHS-RAM-04: A controller that receives nothing on the link gets no state RAM.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "State RAM Transfer".

    Given controller <X> is primary and controller <Y> is standby
    And the Hot Standby link breaks
    When new values are written to the state RAM of the primary
    Then controller <X> is primary and controller <Y> is offline
    And "<Y>.transferred" is stale

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-RAM-05
  Scenario Outline: The default area is 12K
    CHS-RAM-05: By default each scan carries up to 8,192 coils, 8,192 inputs and 10,000 registers, allotted 1,000 to 3x
    and 9,000 to 4x, with the 4x count rounded up to a multiple of 16.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "The Default Transfer Area".

    Given controller <X> is primary and controller <Y> is standby
    When <event>
    Then controller <X> is primary and controller <Y> is standby
    And the pair shows:
      | transfer.started | true |
      | transfer.0x      | <0x> |
      | transfer.1x      | <1x> |
      | transfer.3x      | <3x> |
      | transfer.4x      | <4x> |
      | transfer.gaps    | 0    |
      | transfer.scans   | 1    |

    Examples:
      | X | Y | event                                                                          | 0x   | 1x   | 3x   | 4x   |
      | A | B | state RAM is transferred by default with 3200 input and 9600 holding registers | 8192 | 8192 | 1000 | 9008 |
      | A | B | state RAM is transferred by default with 3200 input and 7000 holding registers | 1536 | 512  | 3000 | 7000 |
      | B | A | state RAM is transferred by default with 3200 input and 9600 holding registers | 8192 | 8192 | 1000 | 9008 |
      | B | A | state RAM is transferred by default with 3200 input and 7000 holding registers | 1536 | 512  | 3000 | 7000 |

  @CHS-RAM-06
  Scenario Outline: User-defined counts bound the area
    CHS-RAM-06: With user-defined counts, each scan carries exactly that many references of each type from the first,
    and the additional fields are ignored.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "Defining the Transfer Area of
    State RAM".

    Given controller <X> is primary and controller <Y> is standby
    When state RAM is transferred with user-defined counts
    Then controller <X> is primary and controller <Y> is standby
    And the pair shows:
      | transfer.started | true |
      | transfer.0x      | 96   |
      | transfer.1x      | 0    |
      | transfer.3x      | 32   |
      | transfer.4x      | 64   |
      | transfer.gaps    | 0    |
      | transfer.scans   | 1    |

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-RAM-07
  Scenario Outline: Additional data is spread over scans
    CHS-RAM-07: Additional data follows on from the every-scan counts and arrives within the configured number of scans,
    without delaying them.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "Defining the Transfer Area of
    State RAM".

    Given controller <X> is primary and controller <Y> is standby
    When state RAM is transferred with additional data over four scans
    Then controller <X> is primary and controller <Y> is standby
    And the pair shows:
      | transfer.started   | true            |
      | transfer.0x        | 3072            |
      | transfer.1x        | 32              |
      | transfer.3x        | 32              |
      | transfer.4x        | 1648            |
      | transfer.gaps      | 0               |
      | transfer.baseScans | 1               |
      | transfer.scans     | between 1 and 4 |

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-RAM-08
  Scenario Outline: The additional option needs additional data
    CHS-RAM-08: A controller that has the additional option with every additional count at 0 does not start.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "Defining the Transfer Area of
    State RAM".

    Given controller <X> is primary and controller <Y> is standby
    When state RAM is transferred with the additional option but no additional data
    Then controller <X> is primary and controller <Y> is standby
    And "transfer.started" is false

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-RAM-09
  Scenario Outline: All state RAM can travel on every scan
    CHS-RAM-09: With the option for all state RAM, each scan carries every configured reference, and the count fields
    are ignored.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "Defining the Transfer Area of
    State RAM".

    Given controller <X> is primary and controller <Y> is standby
    When state RAM is transferred whole
    Then controller <X> is primary and controller <Y> is standby
    And the pair shows:
      | transfer.started | true |
      | transfer.0x      | 8704 |
      | transfer.1x      | 8448 |
      | transfer.3x      | 3200 |
      | transfer.4x      | 9600 |
      | transfer.gaps    | 0    |
      | transfer.scans   | 1    |

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-RAM-10
  Scenario Outline: A longer non-transfer area is left out whole
    CHS-RAM-10: No register of the non-transfer area, from its fourth to its last, reaches the standby.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "Defining the Nontransfer
    Area".

    Given controller <X> is primary and controller <Y> is standby
    When <event>
    Then controller <X> is primary and controller <Y> is standby
    And "transfer.leaked" is 0

    Examples:
      | X | Y | event                                                                          |
      | A | B | state RAM is transferred whole                                                 |
      | A | B | state RAM is transferred by default with 3200 input and 9600 holding registers |
      | B | A | state RAM is transferred whole                                                 |
      | B | A | state RAM is transferred by default with 3200 input and 9600 holding registers |
