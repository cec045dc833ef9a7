@584
Feature: A 584 pair under its J211 supervisor
  The supervisor watches both controllers, and throws the J212 switch when the one in control fails.
  Source: Modicon Hot Standby training lesson, "Hot Standby Evolution".

  Scenario Outline: Control moves to <Y> when <failure>
    Given controller <X> is primary and controller <Y> is standby
    When <failure>
    Then controller <Y> is primary
    And controller <Y> drives the outputs

    Examples:
      | X | Y | failure                                 |
      | A | B | controller A has an unrecoverable error |
      | A | B | controller A is powered off             |
      | B | A | controller B has an unrecoverable error |
      | B | A | controller B is powered off             |

  Scenario Outline: A failure of the standby <Y> moves nothing
    Given controller <X> is primary and controller <Y> is standby
    When controller <Y> has an unrecoverable error
    Then controller <X> is primary
    And controller <X> drives the outputs
    And controller <Y> does not drive the outputs

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  Scenario Outline: The return of <X> is no failure, so control stays with <Y>
    Given controller <X> is primary and controller <Y> is standby
    When controller <X> is powered off
    And controller <X> is powered on
    Then controller <X> is standby and controller <Y> is primary

    Examples:
      | X | Y |
      | A | B |
      | B | A |
