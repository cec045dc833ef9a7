# Written by hsby generate (requirements, 3f21df6f). To change it, work on a copy.
@m580
Feature: Commands
  X and Y stand for the two controllers. After each event, all else that the rig can see is judged too.

  @M580-CMD-01
  Scenario Outline: STOP stops a controller in any role
    M580-CMD-01: A primary, standby or waiting controller that is given STOP goes to Stop.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Hot Standby Controller State Transitions During
    Operations".

    Given controller <X> is primary and controller <Y> is standby
    When controller <X> is stopped
    Then controller <X> is in Stop and controller <Y> is primary

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-CMD-02
  Scenario Outline: INIT leads from Halt to Stop
    M580-CMD-02: A halted controller that is initialised is in Stop.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Recovery of the Formerly Primary Controller".

    Given controller <X> is primary and controller <Y> is standby
    And controller <X> halts
    When controller <X> is initialised
    Then controller <X> is in Stop and controller <Y> is primary

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-CMD-03
  Scenario Outline: A swap commanded on the primary exchanges the roles
    M580-CMD-03: CMD_SWAP on the primary makes the standby primary.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "T_M_ECPU_HSBY DDT".

    Given controller <X> is primary and controller <Y> is standby
    When a swap is commanded on controller <X>
    Then controller <X> is standby and controller <Y> is primary

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-CMD-04
  Scenario Outline: A swap commanded on the standby exchanges the roles
    M580-CMD-04: CMD_SWAP on the standby makes it primary.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "T_M_ECPU_HSBY DDT".

    Given controller <X> is primary and controller <Y> is standby
    When a swap is commanded on controller <Y>
    Then controller <X> is standby and controller <Y> is primary

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-CMD-05
  Scenario Outline: A swap is commanded while the primary is deaf
    M580-CMD-05: Over a one-way link a swap is executed, ignored, or kept until the primary hears the standby, and
    exactly one controller is primary afterwards.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "T_M_ECPU_HSBY DDT".

    Given controller <X> is primary and controller <Y> is standby
    And the Hot Standby link is broken towards controller <X> only
    When a swap is commanded on controller <X>
    Then the roles are one of:
      | <X>     | <Y>     |
      | primary | standby |
      | wait    | primary |

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-CMD-06
  Scenario Outline: A swap without a standby is ignored
    M580-CMD-06: CMD_SWAP changes no role while there is no standby.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "T_M_ECPU_HSBY DDT".

    Given controller <X> is primary and controller <Y> is off
    When a swap is commanded on controller <X>
    Then controller <X> is primary and controller <Y> is off

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-CMD-07
  Scenario Outline: The primary stops its partner
    M580-CMD-07: CMD_STOP_REMOTE on the primary stops a running partner that it reaches.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Hot Standby Commands".

    Given controller <X> is primary and controller <Y> is standby
    When controller <X> commands its partner to stop
    Then controller <X> is primary and controller <Y> is in Stop

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-CMD-08
  Scenario Outline: A controller that is not primary commands its partner to stop
    M580-CMD-08: CMD_STOP_REMOTE on a controller that is not primary stops the partner, or is ignored.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "T_M_ECPU_HSBY DDT".

    Given controller <X> is primary and controller <Y> is standby
    When controller <Y> commands its partner to stop
    Then the roles are one of:
      | <X>     | <Y>     |
      | primary | standby |
      | stop    | primary |

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-CMD-09
  Scenario Outline: The primary starts its stopped partner
    M580-CMD-09: CMD_RUN_REMOTE on the primary puts a stopped partner that it reaches into RUN.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Hot Standby Commands".

    Given controller <X> is primary and controller <Y> is standby
    And controller <Y> is stopped
    When controller <X> commands its partner to run
    Then controller <X> is primary and controller <Y> is standby

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-CMD-10
  Scenario Outline: Only the primary can start its partner
    M580-CMD-10: CMD_RUN_REMOTE on a controller that is not primary leaves a stopped partner in Stop.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Hot Standby Commands".

    Given controller <X> is primary and controller <Y> is standby
    And controller <Y> is set offline
    And controller <X> is stopped
    When controller <Y> commands its partner to run
    Then controller <X> is in Stop and controller <Y> is in Wait

    Examples:
      | X | Y |
      | A | B |
      | B | A |
