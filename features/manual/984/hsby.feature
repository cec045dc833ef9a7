@984
Feature: A 984 pair with S911 modules and the HSBY block
  Only what the lesson says of the 984 itself is here. The bits of the status register are assumed to be those of the CHS.
  Source: Modicon Hot Standby training lesson, "Overview of HSBY Hot Standby", "HSBY Function Block", "The
  Nontransfer Area of State RAM" and "Status Register In HSBY Block".

  Scenario Outline: Each status register names both modes, with <X> as primary
    Given both controllers are off
    When controller <X> is powered on
    And controller <Y> is powered on
    Then controller <X> is primary
    And the status register of controller <X> shows its partner as standby
    And the status register of controller <X> shows no logic mismatch
    And the status register of controller <X> shows designation <X>
    And controller <Y> is standby
    And the status register of controller <Y> shows its partner as primary
    And the status register of controller <Y> shows no logic mismatch
    And the status register of controller <Y> shows designation <Y>

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  Scenario: Of two that start together, exactly one leads
    Given both controllers are off
    When both controllers are powered on together
    Then the roles are one of:
      | A       | B       |
      | primary | standby |
      | standby | primary |

  Scenario Outline: The primary <X> fails, and comes back as the backup
    Given controller <X> is primary and controller <Y> is standby
    When controller <X> is powered off
    Then controller <Y> is primary
    And the new primary keeps the values written before the switchover
    When controller <X> is powered on
    Then controller <X> is standby and controller <Y> is primary

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-LOG-01 @CHS-SWO-07
  Scenario Outline: The primary <X> fails, and comes back as the backup, as seen at the remote I/O
    Given controller <X> is primary and controller <Y> is standby
    When controller <X> is powered off
    Then controller <Y> drives the outputs
    And the switchover takes at most 1 scan

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  Scenario Outline: The standby <Y> fails
    Given controller <X> is primary and controller <Y> is standby
    When controller <Y> is powered off
    Then controller <X> is primary

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-LOG-01
  Scenario Outline: The standby <Y> fails, as seen at the remote I/O
    Given controller <X> is primary and controller <Y> is standby
    When controller <Y> is powered off
    Then controller <X> drives the outputs

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-LOG-02 @CHS-LOG-03 @CHS-LOG-01 @CHS-LOG-04
  Scenario: The standby scans segment 1 and leaves the I/O alone
    Given controller A is primary and controller B is off
    When controller B is powered on
    Then controller A solves all logic
    And controller B solves segment 1 only
    And controller B does not drive the outputs
    And the top output of the Hot Standby block of controller A is on
    And the middle output of the Hot Standby block of controller A is off

  Scenario: The primary carries on when its standby cannot reach its S911
    Given controller A is primary and controller B is standby
    When controller B has an interface error
    Then controller A is primary

  @HSBY-LOG-01
  Scenario: A controller that cannot reach its S911 reports a mainframe fault
    Given controller A is primary and controller B is standby
    When controller B has an interface error
    Then the middle output of the Hot Standby block of controller B is on

  Scenario: The transfer area travels, and the non-transfer area does not
    Given controller A is primary and controller B is standby
    When new values are written to the state RAM of the primary
    Then the transfer area of controller B holds the new values
    And the non-transfer area of controller B holds the old values

  Scenario: Two registers travel from the standby to the primary
    Given controller A is primary and controller B is standby
    When new values are written to the reverse-transfer registers of the standby
    Then the reverse-transfer registers reach the primary

  @HSBY-RAM-01
  Scenario Outline: A <bits>-bit controller leaves out up to <length> registers
    Given controller A is primary and controller B is standby
    When state RAM is transferred around the longest non-transfer area of a <bits>-bit controller
    Then the controllers start with this configuration
    And the transfer includes 0 registers of the non-transfer area
    And the transfer skips 0 references

    Examples:
      | bits | length |
      | 16   | 255    |
      | 24   | 8000   |
