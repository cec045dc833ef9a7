@m580 @m580-safety
Feature: The start-up matrix
  The 20 rows of the matrix that gives each controller its role at start-up, numbered from the top.
  Source: Modicon M580 Hot Standby System Guide, "Hot Standby State Assignments and Transitions".

  The guide's three columns on the remote I/O network make up one state of the ring:
  intact      the ring joins the controllers, and each sees a drop
  a-no-drops  the ring joins them, and only B sees a drop (b-no-drops mirrors it)
  no-drops    the ring joins them, and neither sees a drop
  split       the ring does not join them, and each sees a drop
  dead        the ring does not join them, and neither sees a drop

  Scenario Outline: Row <row>: both controllers start together
    Given both controllers are off
    And the ring is set to <ring>
    And the link is set to <link>
    When both controllers are powered on together
    Then controller A is <A> and controller B is <B>

    Examples:
      | row | ring       | link | A       | B       |
      | 1   | intact     | up   | primary | standby |
      | 3   | a-no-drops | up   | in wait | primary |
      | 7   | intact     | down | primary | in wait |
      | 9   | no-drops   | up   | primary | standby |
      | 12  | dead       | up   | primary | standby |
      | 15  | split      | down | primary | primary |
      | 18  | dead       | down | primary | primary |

  Scenario Outline: Row <row>: B starts while A is primary
    Given controller A is primary and controller B is off
    And the ring is set to <ring>
    And the link is set to <link>
    When controller B is powered on
    Then controller A is <A> and controller B is <B>

    Examples:
      | row | ring     | link | A       | B       |
      | 4   | intact   | up   | primary | standby |
      | 6   | intact   | down | primary | in wait |
      | 10  | no-drops | up   | primary | standby |
      | 13  | dead     | up   | primary | standby |
      | 16  | split    | down | primary | primary |
      | 19  | dead     | down | primary | primary |

  Scenario Outline: Row <row>: A starts while B is primary
    Given controller A is off and controller B is primary
    And the ring is set to <ring>
    And the link is set to <link>
    When controller A is powered on
    Then controller A is <A> and controller B is <B>

    Examples:
      | row | ring       | link | A       | B       |
      | 2   | b-no-drops | up   | primary | in wait |
      | 5   | intact     | up   | standby | primary |
      | 8   | intact     | down | in wait | primary |
      | 11  | no-drops   | up   | standby | primary |
      | 14  | dead       | up   | standby | primary |
      | 17  | split      | down | primary | primary |
      | 20  | dead       | down | primary | primary |
