@quantum
Feature: How much state RAM travels
  Each scenario loads one configuration, fills the primary's memory and looks at what reaches the standby.
  Source: Modicon Hot Standby training lesson, "The Default Transfer Area" with its three examples, "Customizing
  Options" and "Defining the Transfer Area of State RAM".

  Scenario Outline: Example <example>: <3x> input and <4x> holding registers
    Given controller A is primary and controller B is standby
    When state RAM is transferred by default with <3x> input and <4x> holding registers
    Then the pair shows:
      | transfer.3x    | <3x sent> |
      | transfer.4x    | <4x sent> |
      | transfer.scans | 1         |

    Examples:
      | example | 3x   | 4x   | 3x sent | 4x sent |
      | 1       | 3200 | 9600 | 1000    | 9008    |
      | 2       | 3200 | 7000 | 3000    | 7000    |
      | 3       | 700  | 9600 | 700     | 9312    |

  Scenario: The default area ends at 8,192 coils and 8,192 inputs
    Given controller A is primary and controller B is standby
    When the event "transfer:12k-1" occurs
    Then the pair shows:
      | transfer.0x | 8192 |
      | transfer.1x | 8192 |

  Scenario: A count of 96 coils sends the first 96, and no more
    Given controller A is primary and controller B is standby
    When state RAM is transferred with user-defined counts
    Then the pair shows:
      | transfer.0x   | 96 |
      | transfer.gaps | 0  |

  Scenario: 1,024 additional coils follow on from the 2,048 of every scan
    Given controller A is primary and controller B is standby
    When state RAM is transferred with additional data over four scans
    Then the pair shows:
      | transfer.0x        | 3072      |
      | transfer.baseScans | 1         |
      | transfer.scans     | at most 4 |

  Scenario: The additional option with nothing to add does not start
    Given controller A is primary and controller B is standby
    When state RAM is transferred with the additional option but no additional data
    Then "transfer.started" is false

  Scenario: All state RAM goes in one scan, but for the non-transfer area
    Given controller A is primary and controller B is standby
    When state RAM is transferred whole
    Then the pair shows:
      | transfer.3x     | 3200 |
      | transfer.4x     | 9600 |
      | transfer.leaked | 0    |
      | transfer.scans  | 1    |
