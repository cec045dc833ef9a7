# Written by hsby generate (requirements, d114d5c1). To change it, work on a copy.
@984
Feature: State RAM transfer

  @CHS-RAM-01
  Scenario Outline: The transfer area reaches the standby
    CHS-RAM-01: Values written to the primary's transfer area stay there, and all of them reach the standby.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "HSBY Function Block: State RAM
    Transfer".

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
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "HSBY Function Block: Defining
    the Nontransfer Area".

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
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "Status Register In HSBY Block:
    The Reverse Transfer Registers".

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
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "HSBY Function Block: State RAM
    Transfer".

    Given controller <X> is primary and controller <Y> is standby
    And the Hot Standby link breaks
    When new values are written to the state RAM of the primary
    Then controller <X> is primary and controller <Y> is offline
    And "<Y>.transferred" is stale

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-RAM-10
  Scenario Outline: A longer non-transfer area is left out whole
    CHS-RAM-10: No register of the non-transfer area, from its fourth to its last, reaches the standby.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "HSBY Function Block: Defining
    the Nontransfer Area".

    Given controller <X> is primary and controller <Y> is standby
    When <event>
    Then controller <X> is primary and controller <Y> is standby
    And "transfer.leaked" is 0

    Examples:
      | X | Y | event                                                                                |
      | A | B | state RAM is transferred around the longest non-transfer area of a 16-bit controller |
      | A | B | state RAM is transferred around the longest non-transfer area of a 24-bit controller |
      | B | A | state RAM is transferred around the longest non-transfer area of a 16-bit controller |
      | B | A | state RAM is transferred around the longest non-transfer area of a 24-bit controller |

  @HSBY-RAM-01
  Scenario Outline: The longest non-transfer area works
    HSBY-RAM-01: With 255 non-transfer registers on a 16-bit controller, or 8,000 on a 24-bit one, the pair starts and
    each scan carries the rest of state RAM.
    Source: Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584), "HSBY Function Block".

    Given controller <X> is primary and controller <Y> is standby
    When <event>
    Then controller <X> is primary and controller <Y> is standby
    And the pair shows:
      | transfer.started | true |
      | transfer.0x      | 1536 |
      | transfer.1x      | 512  |
      | transfer.3x      | 48   |
      | transfer.4x      | <4x> |
      | transfer.gaps    | 0    |
      | transfer.scans   | 1    |

    Examples:
      | X | Y | event                                                                                | 4x   |
      | A | B | state RAM is transferred around the longest non-transfer area of a 16-bit controller | 1872 |
      | A | B | state RAM is transferred around the longest non-transfer area of a 24-bit controller | 8992 |
      | B | A | state RAM is transferred around the longest non-transfer area of a 16-bit controller | 1872 |
      | B | A | state RAM is transferred around the longest non-transfer area of a 24-bit controller | 8992 |
