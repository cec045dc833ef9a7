@quantum
Feature: Ladder programs and execs
  Two command bits let the racks differ, and the update button makes their programs equal again.
  Source: Modicon Hot Standby training lesson, "CHS Ladder Logic Function Screen #1", "Startup Errors", "Ladder
  Logic in a Hot Standby System" and "Procedure: Updating the Program in the Standby Controller".

  @CHS-LOG-02 @CHS-LOG-03 @CHS-LOG-01 @CHS-LOG-04
  Scenario: The standby scans segment 1 and leaves the I/O alone
    Given both controllers are off
    When both controllers are powered on together
    Then controller A solves all logic
    And controller B solves segment 1 only
    And controller B does not drive the outputs
    And the top output of the Hot Standby block of controller A is on

  Scenario: By default an online change costs the backup
    Given controller A is primary and controller B is standby
    When the code of the primary is changed online
    Then controller A is primary and controller B is offline
    And the status register of controller A shows a logic mismatch

  Scenario: With bit 13 the backup outlasts an online change
    Given controller A is primary and controller B is standby
    And a logic mismatch is allowed
    When the code of the primary is changed online
    Then controller A is primary and controller B is standby
    And the status register of controller B shows a logic mismatch

  Scenario: Another I/O map is a start-up error
    Given controller A is primary and controller B is standby
    When another project is downloaded to controller B
    Then controller A is primary and controller B is offline

  @CHS-LED-05
  Scenario: Another I/O map is a start-up error, as seen on the LEDs
    Given controller A is primary and controller B is standby
    When another project is downloaded to controller B
    Then the COM_ACT LED of controller B is flashing

  Scenario Outline: Another exec is accepted only with bit 12: <role>
    Given controller A is primary and controller B is standby
    And <before>
    When other firmware is loaded into controller B
    Then controller A is primary and controller B is <role>

    Examples:
      | before                         | role    |
      | a logic mismatch is allowed    | offline |
      | a firmware mismatch is allowed | standby |

  Scenario Outline: The update button, with the key of <Y> ending at Run
    Given controller <X> is primary and controller <Y> is standby
    And the code of the primary is changed online
    When controller <Y> is updated with the button, ending in Run
    Then controller <X> is primary and controller <Y> is standby
    And the status register of controller <Y> shows no logic mismatch

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-UPD-04 @CHS-UPD-03 @CHS-LED-03 @CHS-LED-04
  Scenario Outline: The update button, with the key of <Y> ending at Run, as seen on the LEDs
    Given controller <X> is primary and controller <Y> is standby
    And the code of the primary is changed online
    When controller <Y> is updated with the button, ending in Run
    Then the Com Act LED is off while the key is at Xfer
    And the Standby LED is flashing during the update
    And the update does not interrupt the primary
    And the STANDBY LED of controller <Y> is on
    And the COM_ACT LED of controller <Y> is on

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  Scenario: The update button, with the key ending at Off Line
    Given controller A is primary and controller B is standby
    And the code of the primary is changed online
    When controller B is updated with the button, ending in Off Line
    Then controller A is primary and controller B is offline
    When the key of controller B is turned to Run
    Then controller B is standby

  @CHS-LED-03 @CHS-UPD-05
  Scenario: The update button, with the key ending at Off Line, as seen on the LEDs
    Given controller A is primary and controller B is standby
    And the code of the primary is changed online
    When controller B is updated with the button, ending in Off Line
    Then the STANDBY LED of controller B is off
    And the COM_ACT LED of controller B is off
