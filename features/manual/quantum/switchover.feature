@quantum @quantum-iec
Feature: Moving control in a CHS pair
  Control moves when the primary fails or is taken out of service, and at no other time.
  Source: Modicon Hot Standby training lesson, "Overview of CHS Hot Standby", "Function Keyswitch Positions",
  "Forcing a Switchover Manually" and "Bringing Original Primary Unit Back Online".

  Scenario Outline: The primary <X> loses power
    Given controller <X> is primary and controller <Y> is standby
    When controller <X> is powered off
    Then controller <Y> is primary
    And the new primary keeps the values written before the switchover

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-LOG-01 @CHS-SWO-07
  Scenario Outline: The primary <X> loses power, as seen at the remote I/O
    Given controller <X> is primary and controller <Y> is standby
    When controller <X> is powered off
    Then controller <Y> drives the outputs
    And the switchover takes at most 1 scan

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  Scenario Outline: The standby <Y> loses power
    Given controller <X> is primary and controller <Y> is standby
    When controller <Y> is powered off
    Then controller <X> is primary

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-LOG-01
  Scenario Outline: The standby <Y> loses power, as seen at the remote I/O
    Given controller <X> is primary and controller <Y> is standby
    When controller <Y> is powered off
    Then controller <X> drives the outputs

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  Scenario: The primary has an interface error
    Given controller A is primary and controller B is standby
    When controller A has an interface error
    Then controller B is primary
    And the status register of controller A shows an interface fault

  @CHS-LED-02
  Scenario: The primary has an interface error, as seen on the LEDs
    Given controller A is primary and controller B is standby
    When controller A has an interface error
    Then the READY LED of controller A is flashing

  Scenario Outline: The key forces a switchover from <X>, which then returns as the backup
    Given controller <X> is primary and controller <Y> is standby
    When the key of controller <X> is turned to Off Line
    Then controller <X> is offline and controller <Y> is primary
    When the key of controller <X> is turned to Run
    Then controller <X> is standby and controller <Y> is primary

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @CHS-LED-03
  Scenario Outline: The key forces a switchover from <X>, which then returns as the backup, as seen on the LEDs
    Given controller <X> is primary and controller <Y> is standby
    When the key of controller <X> is turned to Off Line
    Then the PRIMARY LED of controller <Y> is on
    And the STANDBY LED of controller <Y> is off
    When the key of controller <X> is turned to Run
    Then the STANDBY LED of controller <X> is on

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  Scenario: The key takes the standby out of service
    Given controller A is primary and controller B is standby
    When the key of controller B is turned to Off Line
    Then controller A is primary and controller B is offline

  Scenario: Xfer means nothing to a primary
    Given controller A is primary and controller B is standby
    When the key of controller A is turned to Xfer
    Then controller A is primary and controller B is standby

  Scenario Outline: Under the override, software moves control from <X> and the key does not
    Given controller <X> is primary and controller <Y> is standby
    And the keyswitches are overridden
    When the key of controller <X> is turned to Off Line
    Then controller <X> is primary and controller <Y> is standby
    When controller <X> is set offline
    Then controller <X> is offline and controller <Y> is primary
    When controller <X> is set online
    Then controller <X> is standby and controller <Y> is primary

    Examples:
      | X | Y |
      | A | B |
      | B | A |
