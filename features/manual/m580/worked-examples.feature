@m580 @m580-safety
Feature: The six worked examples
  Each example is one state of the cables. It is met in three ways: the controllers start one after the other, they
  start together, or they are running when it comes about.
  Source: Modicon M580 Hot Standby System Guide, "Hot Standby System State Examples".

  Rule: Example 1: every link is sound

    Scenario Outline: Example 1: <first> starts, and then <second>
      Given both controllers are off
      When controller <first> is powered on
      And controller <second> is powered on
      Then controller <first> is primary and controller <second> is standby

      Examples:
        | first | second |
        | A     | B      |
        | B     | A      |

    Scenario: Example 1: both start together
      Given both controllers are off
      When both controllers are powered on together
      Then controller A is primary and controller B is standby

    Scenario Outline: Example 1: the ring is whole again while <X> is primary
      Given controller <X> is primary and controller <Y> is standby
      And the ring is left with one break
      When the ring is restored
      Then controller <X> is primary and controller <Y> is standby

      Examples:
        | X | Y |
        | A | B |
        | B | A |

  Rule: Example 2: the Hot Standby link is broken both ways

    Scenario Outline: Example 2: <first> starts, and then <second>
      Given both controllers are off
      And the link is set to down
      When controller <first> is powered on
      And controller <second> is powered on
      Then controller <first> is primary and controller <second> is in wait

      Examples:
        | first | second |
        | A     | B      |
        | B     | A      |

    Scenario: Example 2: both start together
      Given both controllers are off
      And the link is set to down
      When both controllers are powered on together
      Then controller A is primary and controller B is in wait

    Scenario Outline: Example 2: the link breaks while <X> is primary
      Given controller <X> is primary and controller <Y> is standby
      When the Hot Standby link breaks
      Then controller <X> is primary and controller <Y> is in wait

      Examples:
        | X | Y |
        | A | B |
        | B | A |

  Rule: Example 3: A hears B on the Hot Standby link, but B does not hear A

    Scenario Outline: Example 3: <first> starts, and then <second>
      Given both controllers are off
      And the link is set to b-deaf
      When controller <first> is powered on
      And controller <second> is powered on
      Then controller <first> is primary and controller <second> is <role>

      Examples:
        | first | second | role    |
        | A     | B      | in wait |
        | B     | A      | standby |

    Scenario: Example 3: both start together
      Given both controllers are off
      And the link is set to b-deaf
      When both controllers are powered on together
      Then controller A is primary and controller B is in wait

    Scenario Outline: Example 3: B goes deaf while <X> is primary
      Given controller <X> is primary and controller <Y> is standby
      When the Hot Standby link is broken towards controller B only
      Then controller <X> is primary and controller <Y> is <role>

      Examples:
        | X | Y | role    |
        | A | B | in wait |
        | B | A | standby |

  Rule: Example 4: the ring has one break

    Scenario Outline: Example 4: <first> starts, and then <second>
      Given both controllers are off
      And the ring is set to one-break
      When controller <first> is powered on
      And controller <second> is powered on
      Then controller <first> is primary and controller <second> is standby

      Examples:
        | first | second |
        | A     | B      |
        | B     | A      |

    Scenario: Example 4: both start together
      Given both controllers are off
      And the ring is set to one-break
      When both controllers are powered on together
      Then controller A is primary and controller B is standby

    Scenario Outline: Example 4: the ring breaks once while <X> is primary
      Given controller <X> is primary and controller <Y> is standby
      When the ring is left with one break
      Then controller <X> is primary and controller <Y> is standby

      Examples:
        | X | Y |
        | A | B |
        | B | A |

  Rule: Example 5: two ring breaks cut A off from B and from every drop
    The guide is of two minds here. At start-up the example makes A primary, while the footnote to the matrix prefers
    the controller that sees a drop (open point isolated-startup). While running, the example makes A standby, and the
    transition table also lets it wait (open point isolated-role).

    Scenario Outline: Example 5: <first> starts, and then <second>
      Given both controllers are off
      And the ring is set to a-isolated
      When controller <first> is powered on
      And controller <second> is powered on
      Then the roles are one of:
        | A       | B       |
        | primary | standby |
        | standby | primary |
        | wait    | primary |

      Examples:
        | first | second |
        | A     | B      |
        | B     | A      |

    Scenario: Example 5: both start together
      Given both controllers are off
      And the ring is set to a-isolated
      When both controllers are powered on together
      Then the roles are one of:
        | A       | B       |
        | primary | standby |
        | standby | primary |
        | wait    | primary |

    Scenario Outline: Example 5: A is cut off while <X> is primary
      Given controller <X> is primary and controller <Y> is standby
      When two ring breaks isolate controller A
      Then controller B is primary
      And controller A is one of:
        | standby |
        | wait    |

      Examples:
        | X | Y |
        | A | B |
        | B | A |

  Rule: Example 6: two ring breaks leave each controller its own drops

    Scenario Outline: Example 6: <first> starts, and then <second>
      Given both controllers are off
      And the ring is set to split
      When controller <first> is powered on
      And controller <second> is powered on
      Then controller <first> is primary and controller <second> is standby

      Examples:
        | first | second |
        | A     | B      |
        | B     | A      |

    Scenario: Example 6: both start together
      Given both controllers are off
      And the ring is set to split
      When both controllers are powered on together
      Then controller A is primary and controller B is standby

    Scenario Outline: Example 6: the ring splits while <X> is primary
      Given controller <X> is primary and controller <Y> is standby
      When two ring breaks split the drops between the controllers
      Then controller <X> is primary and controller <Y> is standby

      Examples:
        | X | Y |
        | A | B |
        | B | A |
