@quantum @quantum-iec
Feature: The command and status registers of a CHS pair
  The configuration is that of the lesson's screens: both controllers run, the key counts, and every port swaps.
  Source: Modicon Hot Standby training lesson, "CHS Ladder Logic Function Screen #1" and "#2", "Configuration
  Extension Screen #1" and "The Nontransfer Area of State RAM". The bit values and the offset of 128 are not in
  the lesson: see "Sources" in docs/older-families.md.

  Scenario Outline: Each status register names both modes, with <X> as primary
    Given both controllers are off
    When controller <X> is powered on
    And controller <Y> is powered on
    Then controller <X> shows:
      | role               | primary |
      | status.other       | standby |
      | status.mismatch    | false   |
      | status.designation | <X>     |
    And controller <Y> shows:
      | role               | standby |
      | status.other       | primary |
      | status.mismatch    | false   |
      | status.designation | <Y>     |

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  Scenario: The primary reports a partner that is out of service
    Given controller A is primary and controller B is standby
    When the key of controller B is turned to Off Line
    Then "A.status.other" is offline

  Scenario: A changed command bit holds until the system is restarted
    Given controller A is primary and controller B is standby
    When a logic mismatch is allowed
    Then the pair shows:
      | A.command | 0x000E |
      | B.command | 0x000E |
    When both controllers are stopped and restarted
    Then the pair shows:
      | A.command | 0x0006 |
      | B.command | 0x0006 |

  Scenario Outline: Port <port> swaps its address at a switchover, unless it is told not to
    Given controller A is primary and controller B is standby
    When the key of controller A is turned to Off Line
    And the key of controller A is turned to Run
    Then the pair shows:
      | A.port<port> | n+128 |
      | B.port<port> | n     |
    When address swapping is turned off for port <port>
    And the key of controller B is turned to Off Line
    Then "switchover.port<port>" is kept

    Examples:
      | port |
      | 1    |
      | 2    |
      | 3    |

  Scenario: The transfer area travels, and the non-transfer area does not
    Given controller A is primary and controller B is standby
    When new values are written to the state RAM of the primary
    Then controller B shows:
      | transferred | fresh |
      | nontransfer | stale |

  Scenario: Two registers travel from the standby to the primary
    Given controller A is primary and controller B is standby
    When new values are written to the reverse-transfer registers of the standby
    Then "reverse.arrived" is true
