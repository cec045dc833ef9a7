@quantum @quantum-iec
Feature: Starting a CHS pair
  The slide switches and the order of power-up decide who leads. The IEC system uses the same modules.
  Source: Modicon Hot Standby training lesson, "Designation Slide Switch", "Cable Ports" and "LED Indicators and
  Descriptions".

  Scenario Outline: <X> is ready first, and leads
    Given both controllers are off
    When controller <X> is powered on
    Then controller <X> is primary and controller <Y> is off
    When controller <Y> is powered on
    Then controller <X> is primary and controller <Y> is standby

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  Scenario Outline: A tie goes to the rack whose slide switch is at A, here <leader>
    Given both controllers are off
    And the A.switch is set to <first>
    And the B.switch is set to <second>
    When both controllers are powered on together
    Then controller <leader> is primary and controller <backup> is standby

    Examples:
      | first | second | leader | backup |
      | a     | b      | A      | B      |
      | b     | a      | B      | A      |

  Scenario Outline: With both slide switches at <letter>, <Y> comes too late
    Given both controllers are off
    And the A.switch is set to <position>
    And the B.switch is set to <position>
    When controller <X> is powered on
    And controller <Y> is powered on
    Then controller <X> is primary and controller <Y> is offline
    And the status register of controller <X> shows designation <letter>

    Examples:
      | position | letter | X | Y |
      | a        | A      | A | B |
      | a        | A      | B | A |
      | b        | B      | A | B |
      | b        | B      | B | A |

  @CHS-LED-05
  Scenario Outline: With both slide switches at <letter>, <Y> comes too late, as seen on the LEDs
    Given both controllers are off
    And the A.switch is set to <position>
    And the B.switch is set to <position>
    When controller <X> is powered on
    And controller <Y> is powered on
    Then the COM_ACT LED of controller <Y> is flashing

    Examples:
      | position | letter | X | Y |
      | a        | A      | A | B |
      | a        | A      | B | A |
      | b        | B      | A | B |
      | b        | B      | B | A |

  Scenario Outline: A fibre that is <fibre> leaves the primary without a backup
    Given both controllers are off
    And the link is set to <fibre>
    When controller A is powered on
    And controller B is powered on
    Then controller A is primary and controller B is offline

    Examples:
      | fibre     |
      | uncrossed |
      | down      |
      | a-deaf    |
      | b-deaf    |

  @CHS-LOG-01
  Scenario Outline: A fibre that is <fibre> leaves the primary without a backup, as seen at the remote I/O
    Given both controllers are off
    And the link is set to <fibre>
    When controller A is powered on
    And controller B is powered on
    Then controller A drives the outputs
    And controller B does not drive the outputs

    Examples:
      | fibre     |
      | uncrossed |
      | down      |
      | a-deaf    |
      | b-deaf    |

  @CHS-LED-04
  Scenario Outline: The five LEDs of a sound pair, with <X> as primary
    Given both controllers are off
    When controller <X> is powered on
    And controller <Y> is powered on
    Then controller <X> shows:
      | led.READY   | on  |
      | led.COM_ACT | on  |
      | led.PRIMARY | on  |
      | led.COM_ERR | off |
      | led.STANDBY | off |
    And controller <Y> shows:
      | led.READY   | on  |
      | led.COM_ACT | on  |
      | led.PRIMARY | off |
      | led.COM_ERR | off |
      | led.STANDBY | on  |

    Examples:
      | X | Y |
      | A | B |
      | B | A |
