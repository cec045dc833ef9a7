# Written by hsby generate (requirements, a45e127b). To change it, work on a copy.
@m580-safety
Feature: Losing a role
  X and Y stand for the two controllers. After each event, all else that the rig can see is judged too.

  @M580-LOS-01
  Scenario Outline: A primary that is set offline gives up control
    M580-LOS-01: A primary that is set offline waits or stops.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Hot Standby Commands".

    Given controller <X> is primary and controller <Y> is standby
    When controller <X> is set offline
    Then controller <Y> is primary
    And controller <X> is one of:
      | stop |
      | wait |

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-LOS-02
  Scenario Outline: A standby that is set offline waits
    M580-LOS-02: A standby that is set offline waits.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Configuring the Controller Online State".

    Given controller <X> is primary and controller <Y> is standby
    When controller <Y> is set offline
    Then controller <X> is primary and controller <Y> is in Wait

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-LOS-03
  Scenario Outline: The standby loses the Hot Standby link
    M580-LOS-03: A standby that no longer hears the primary on the Hot Standby link waits, if the ring link is up.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Hot Standby Controller State Transitions During
    Operations".

    Given controller <X> is primary and controller <Y> is standby
    When the Hot Standby link breaks
    Then controller <X> is primary and controller <Y> is in Wait

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-LOS-04
  Scenario Outline: The standby loses both links
    M580-LOS-04: A standby that is cut off from the primary on both links becomes primary as well.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Hot Standby Controller State Transitions During
    Operations".

    Given controller <X> is primary and controller <Y> is standby
    And two ring breaks split the drops between the controllers
    When the Hot Standby link breaks
    Then both controllers are primary

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-LOS-05
  Scenario Outline: The standby goes deaf with the ring link down
    M580-LOS-05: A standby that hears nothing of a primary that still hears it becomes primary or waits.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Hot Standby Link is Not Operational on Only one
    Controller".

    Given controller <X> is primary and controller <Y> is standby
    And two ring breaks split the drops between the controllers
    When the Hot Standby link is broken towards controller <Y> only
    Then the roles are one of:
      | <X>     | <Y>     |
      | primary | primary |
      | primary | wait    |
      | standby | primary |
      | wait    | primary |

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-LOS-06
  Scenario Outline: Two primaries find each other again
    M580-LOS-06: When a path joins two primaries both ways, exactly one stays primary.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Controller State Versus Hot Standby System State".

    Given controller <X> is primary and controller <Y> is standby
    And two ring breaks split the drops between the controllers
    And the Hot Standby link breaks
    When the Hot Standby link is restored
    Then the roles are one of:
      | <X>     | <Y>     |
      | primary | standby |
      | standby | primary |

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-LOS-07
  Scenario Outline: Two primaries with one designation find each other
    M580-LOS-07: When a path joins two primaries with equal designations both ways, at least one waits, and neither is
    standby.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Hot Standby Controller State Transitions During
    Operations".

    Given both controllers are off
    And the switch of controller <X> is turned to <Y>
    And the Hot Standby link breaks
    And two ring breaks split the drops between the controllers
    And both controllers are powered on together
    When the Hot Standby link is restored
    Then the roles are one of:
      | <X>     | <Y>     |
      | primary | wait    |
      | wait    | primary |
      | wait    | wait    |

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-LOS-08
  Scenario Outline: One of two primaries hears the other
    M580-LOS-08: A primary that hears another primary, which cannot hear it, stays or gives way; the deaf one stays.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Controller State Versus Hot Standby System State".

    Given controller <X> is primary and controller <Y> is standby
    And two ring breaks split the drops between the controllers
    And the Hot Standby link breaks
    When the Hot Standby link is broken towards controller <Y> only
    Then controller <Y> is primary
    And controller <X> is one of:
      | primary |
      | standby |
      | wait    |

    Examples:
      | X | Y |
      | A | B |
      | B | A |
