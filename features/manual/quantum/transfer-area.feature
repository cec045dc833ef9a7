@quantum
Feature: How much state RAM travels
  Each scenario loads one configuration, fills the primary's memory and looks at what reaches the standby.
  Source: Modicon Hot Standby training lesson, "The Default Transfer Area" with its three examples, "Customizing
  Options" and "Defining the Transfer Area of State RAM".

  @CHS-RAM-05
  Scenario Outline: Example <example>: <3x> input and <4x> holding registers
    Given controller A is primary and controller B is standby
    When state RAM is transferred by default with <3x> input and <4x> holding registers
    Then the transfer covers <3x sent> input registers
    And the transfer covers <4x sent> holding registers
    And the transfer takes 1 scan

    Examples:
      | example | 3x   | 4x   | 3x sent | 4x sent |
      | 1       | 3200 | 9600 | 1000    | 9008    |
      | 2       | 3200 | 7000 | 3000    | 7000    |
      | 3       | 700  | 9600 | 700     | 9312    |

  @CHS-RAM-05
  Scenario: The default area ends at 8,192 coils and 8,192 inputs
    Given controller A is primary and controller B is standby
    When the event "transfer:12k-1" occurs
    Then the transfer covers 8192 coils
    And the transfer covers 8192 discrete inputs

  @CHS-RAM-06
  Scenario: A count of 96 coils sends the first 96, and no more
    Given controller A is primary and controller B is standby
    When state RAM is transferred with user-defined counts
    Then the transfer covers 96 coils
    And the transfer skips 0 references

  @CHS-RAM-07
  Scenario: 1,024 additional coils follow on from the 2,048 of every scan
    Given controller A is primary and controller B is standby
    When state RAM is transferred with additional data over four scans
    Then the transfer covers 3072 coils
    And the transfer without its additional data takes 1 scan
    And the transfer takes at most 4 scans

  @CHS-RAM-08
  Scenario: The additional option with nothing to add does not start
    Given controller A is primary and controller B is standby
    When state RAM is transferred with the additional option but no additional data
    Then the controllers do not start with this configuration

  @CHS-RAM-09
  Scenario: All state RAM goes in one scan, but for the non-transfer area
    Given controller A is primary and controller B is standby
    When state RAM is transferred whole
    Then the transfer covers 3200 input registers
    And the transfer covers 9600 holding registers
    And the transfer includes 0 registers of the non-transfer area
    And the transfer takes 1 scan
