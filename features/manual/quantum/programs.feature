@quantum
Feature: Ladder programs and execs
  Two command bits let the racks differ, and the update button makes their programs equal again.
  Source: Modicon Hot Standby training lesson, "CHS Ladder Logic Function Screen #1", "Startup Errors", "Ladder
  Logic in a Hot Standby System" and "Procedure: Updating the Program in the Standby Controller".

  Scenario: The standby scans segment 1 and leaves the I/O alone
    Given both controllers are off
    When both controllers are powered on together
    Then the pair shows:
      | A.solves        | all       |
      | B.solves        | segment-1 |
      | B.drivesOutputs | false     |
      | A.block.running | true      |

  Scenario: By default an online change costs the backup
    Given controller A is primary and controller B is standby
    When the code of the primary is changed online
    Then controller A is primary and controller B is offline
    And status.mismatch is set on controller A

  Scenario: With bit 13 the backup outlasts an online change
    Given controller A is primary and controller B is standby
    And a logic mismatch is allowed
    When the code of the primary is changed online
    Then controller A is primary and controller B is standby
    And status.mismatch is set on controller B

  Scenario: Another I/O map is a start-up error
    Given controller A is primary and controller B is standby
    When another project is downloaded to controller B
    Then controller A is primary and controller B is offline
    And the COM_ACT LED of controller B is flashing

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
    And the pair shows:
      | update.comAct       | off      |
      | update.standbyLed   | flashing |
      | update.interrupted  | false    |
      | <Y>.led.STANDBY     | on       |
      | <Y>.led.COM_ACT     | on       |
      | <Y>.status.mismatch | false    |

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  Scenario: The update button, with the key ending at Off Line
    Given controller A is primary and controller B is standby
    And the code of the primary is changed online
    When controller B is updated with the button, ending in Off Line
    Then controller A is primary and controller B is offline
    And the STANDBY LED of controller B is off
    And the COM_ACT LED of controller B is off
    When the key of controller B is turned to Run
    Then controller B is standby
