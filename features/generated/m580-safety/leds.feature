# Written by hsby generate (requirements, 29cd421e). To change it, work on a copy.
@m580-safety
Feature: LEDs

  @M580-LED-03
  Scenario: At Clear, A and B both flash
    M580-LED-03: With the switch at Clear, A and B flash, and PRIM and STBY are off.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Conflicting A/B/Clear Rotary Switch Role Assignment".

    Given both controllers are off
    And the switch of controller A is turned to Clear
    When both controllers are powered on together
    Then controller A is in No-conf and controller B is primary
    And the A LED of controller A is flashing
    And the B LED of controller A is flashing
    And the PRIM LED of controller A is off
    And the STBY LED of controller A is off

  @M580-LED-03
  Scenario: At Clear, A and B both flash, when both controllers are powered on together
    Given both controllers are off
    And the switch of controller B is turned to Clear
    When both controllers are powered on together
    Then controller B is in No-conf and controller A is primary
    And the A LED of controller B is flashing
    And the B LED of controller B is flashing
    And the PRIM LED of controller B is off
    And the STBY LED of controller B is off

  @M580-LED-04 @M580-LED-09
  Scenario Outline: REMOTE RUN shows the partner; The link LED shows the Hot Standby link
    M580-LED-04: REMOTE RUN is on for a partner in RUN, flashes for one in Stop, and is off for one that is off or out
    of reach.
    M580-LED-09: The link LED is on while the controllers communicate over the link, and not while it is down or the
    partner is off.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Hot Standby Panel LEDs".
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Hot Standby Link LED".

    Given controller <X> is primary and controller <Y> is standby
    When controller <Y> is powered off
    Then controller <X> is primary and controller <Y> is off
    And the REMOTE_RUN LED of controller <X> is off
    And the LINK LED of controller <X> is flashing or off

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-LED-05 @M580-LED-01
  Scenario: PRIM and STBY show the primary and the standby; The A or B LED shows the designation
    M580-LED-05: PRIM alone is on at a primary that has a standby, and STBY alone at the standby.
    M580-LED-01: With different designations, the LED of the controller's own is on and the other is off.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Hot Standby Panel LEDs".

    Given controller B is primary and controller A is standby
    When a swap is commanded on controller A
    Then controller B is standby and controller A is primary
    And the A LED of controller B is off
    And the B LED of controller B is on
    And the PRIM LED of controller B is off
    And the STBY LED of controller B is on
    And the PRIM LED of controller A is on
    And the STBY LED of controller A is off
    And the A LED of controller A is on
    And the B LED of controller A is off

  @M580-LED-05 @M580-LED-01
  Scenario: PRIM and STBY show the primary and the standby; The A or B LED shows the designation, when a swap is commanded on controller B
    Given controller A is primary and controller B is standby
    When a swap is commanded on controller B
    Then controller A is standby and controller B is primary
    And the A LED of controller A is on
    And the B LED of controller A is off
    And the PRIM LED of controller A is off
    And the STBY LED of controller A is on
    And the PRIM LED of controller B is on
    And the STBY LED of controller B is off
    And the A LED of controller B is off
    And the B LED of controller B is on

  @M580-LED-07 @M580-LED-06
  Scenario Outline: A waiting controller shows neither PRIM nor STBY steadily; STBY flashes on a primary whose partner waits
    M580-LED-07: On a waiting controller, PRIM and STBY are both off or both flash.
    M580-LED-06: On a primary whose partner waits, PRIM is on and STBY flashes.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Hot Standby Panel LEDs".

    Given controller <X> is primary and controller <Y> is standby
    When the Hot Standby link breaks
    Then controller <X> is primary and controller <Y> is in Wait
    And the PRIM LED of controller <X> is on
    And the STBY LED of controller <X> is flashing
    And the pair shows one of:
      | <Y>.led.PRIM | <Y>.led.STBY |
      | flashing     | flashing     |
      | off          | off          |

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-LED-08 @M580-LED-02
  Scenario: PRIM is lit on a primary with an equal designation; Equal designations flash
    M580-LED-08: On a primary whose partner has the same designation, PRIM is on or flashes.
    M580-LED-02: With equal designations, that LED flashes and the other is off.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Conflicting A/B/Clear Rotary Switch Role Assignment".
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Hot Standby Panel LEDs".

    Given controller A is primary and controller B is off
    And the switch of controller B is turned to A
    When controller B is powered on
    Then controller A is primary and controller B is in Wait
    And the STBY LED of controller A is off or flashing
    And the A LED of controller A is flashing
    And the B LED of controller A is off
    And the A LED of controller B is flashing
    And the B LED of controller B is off
    And the PRIM LED of controller A is on or flashing

  @M580-LED-08 @M580-LED-02
  Scenario: PRIM is lit on a primary with an equal designation; Equal designations flash, when controller A is powered on
    Given controller B is primary and controller A is off
    And the switch of controller A is turned to B
    When controller A is powered on
    Then controller B is primary and controller A is in Wait
    And the STBY LED of controller B is off or flashing
    And the A LED of controller B is off
    And the B LED of controller B is flashing
    And the A LED of controller A is off
    And the B LED of controller A is flashing
    And the PRIM LED of controller B is on or flashing
