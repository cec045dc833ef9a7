# Written by hsby generate (requirements, 261abf48). To change it, work on a copy.
@m580-safety
Feature: Status bits

  @M580-STS-01
  Scenario: A settled controller keeps its role
    M580-STS-01: Each controller is in exactly one state, and stays in it until something happens.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Controller State Versus Hot Standby System State".

    Given controller A is primary and controller B is standby
    When controller A is powered off
    Then controller A is off and controller B is primary

  @M580-STS-03 @M580-STS-04 @M580-STS-10
  Scenario Outline: A halted controller does not claim to be primary; PLC_A and PLC_B follow the switch; The remote status gives the partner's switch, links and drops
    M580-STS-03: RUN_PRIMARY is false on a halted controller, and at most one of the other role bits is set.
    M580-STS-04: PLC_A and PLC_B give the position of the controller's own rotary switch.
    M580-STS-10: While it is valid, REMOTE_HSBY_STS holds the partner's designation and its three error bits.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "T_M_ECPU_HSBY_STS Data Type".
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Transfer of the Hot Standby DDT".

    Given controller <X> is primary and controller <Y> is standby
    When controller <X> halts
    Then controller <X> is in Halt and controller <Y> is primary
    And controller <X> shows:
      | LOCAL_HSBY_STS.RUN_PRIMARY                    | false     |
      | LOCAL_HSBY_STS.PLC_A                          | <PLC_A>   |
      | LOCAL_HSBY_STS.PLC_B                          | <PLC_B>   |
      | REMOTE_HSBY_STS.PLC_A                         | <PLC_A 2> |
      | REMOTE_HSBY_STS.PLC_B                         | <PLC_B 2> |
      | REMOTE_HSBY_STS.HSBY_LINK_ERROR               | false     |
      | REMOTE_HSBY_STS.HSBY_SUPPLEMENTARY_LINK_ERROR | false     |
      | REMOTE_HSBY_STS.EIO_ERROR                     | false     |
    And controller <Y> shows:
      | LOCAL_HSBY_STS.PLC_A                          | <PLC_A 2> |
      | LOCAL_HSBY_STS.PLC_B                          | <PLC_B 2> |
      | REMOTE_HSBY_STS.PLC_A                         | <PLC_A>   |
      | REMOTE_HSBY_STS.PLC_B                         | <PLC_B>   |
      | REMOTE_HSBY_STS.HSBY_LINK_ERROR               | false     |
      | REMOTE_HSBY_STS.HSBY_SUPPLEMENTARY_LINK_ERROR | false     |
      | REMOTE_HSBY_STS.EIO_ERROR                     | false     |
    And the pair shows one of:
      | <X>.LOCAL_HSBY_STS.WAIT | <X>.LOCAL_HSBY_STS.RUN_STANDBY | <X>.LOCAL_HSBY_STS.STOP |
      | false                   | false                          | false                   |
      | false                   | false                          | true                    |
      | false                   | true                           | false                   |
      | true                    | false                          | false                   |

    Examples:
      | X | Y | PLC_A | PLC_B | PLC_A 2 | PLC_B 2 |
      | A | B | true  | false | false   | true    |
      | B | A | false | true  | true    | false   |

  @M580-STS-07 @M580-STS-14
  Scenario: EIO_ERROR follows the drops; CMD_SWAP resets itself
    M580-STS-07: EIO_ERROR is set exactly while the controller sees no drop.
    M580-STS-14: The system resets CMD_SWAP when the swap is complete, or if there is no standby.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "T_M_ECPU_HSBY_STS Data Type".
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "T_M_ECPU_HSBY DDT".

    Given controller A is primary and controller B is standby
    When both controllers are cut off from the drops
    Then controller A is primary and controller B is standby
    And LOCAL_HSBY_STS.EIO_ERROR is set on controller A
    And CMD_SWAP is clear on controller A
    And LOCAL_HSBY_STS.EIO_ERROR is set on controller B
    And CMD_SWAP is clear on controller B

  @M580-STS-08 @M580-STS-05 @M580-STS-06
  Scenario Outline: REMOTE_STS_VALID needs one link; HSBY_LINK_ERROR follows the Hot Standby link; HSBY_SUPPLEMENTARY_LINK_ERROR follows the ring link
    M580-STS-08: REMOTE_STS_VALID is set exactly while at least one of the two links has no error.
    M580-STS-05: HSBY_LINK_ERROR is set exactly while the controller hears no partner on the Hot Standby link.
    M580-STS-06: HSBY_SUPPLEMENTARY_LINK_ERROR is set exactly while the controller reaches no partner over the ring.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "T_M_ECPU_HSBY DDT".
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "T_M_ECPU_HSBY_STS Data Type".

    Given controller <X> is primary and controller <Y> is off
    When controller <X> commands its partner to stop
    Then controller <X> is primary and controller <Y> is off
    And REMOTE_STS_VALID is clear on controller <X>
    And LOCAL_HSBY_STS.HSBY_LINK_ERROR is set on controller <X>
    And LOCAL_HSBY_STS.HSBY_SUPPLEMENTARY_LINK_ERROR is set on controller <X>

    Examples:
      | X | Y |
      | A | B |
      | B | A |

  @M580-STS-09 @M580-STS-02 @M580-STS-11
  Scenario: The remote status gives the partner's role; The role bits name the role; The task states follow the controller
    M580-STS-09: While it is valid, REMOTE_HSBY_STS holds the partner's role bits, in Stop and Wait too.
    M580-STS-02: Of WAIT, RUN_PRIMARY, RUN_STANDBY and STOP, exactly the one for its own state is set.
    M580-STS-11: MAST_TASK_STATE and FAST_TASK_STATE are 1 in Stop, 2 in RUN and 4 in Halt.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Transfer of the Hot Standby DDT".
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "T_M_ECPU_HSBY_STS Data Type".

    Given controller A is primary and controller B is standby
    When controller A commands its partner to stop
    Then controller A is primary and controller B is in Stop
    And controller A shows:
      | REMOTE_HSBY_STS.WAIT           | false |
      | REMOTE_HSBY_STS.RUN_PRIMARY    | false |
      | REMOTE_HSBY_STS.RUN_STANDBY    | false |
      | REMOTE_HSBY_STS.STOP           | true  |
      | LOCAL_HSBY_STS.WAIT            | false |
      | LOCAL_HSBY_STS.RUN_PRIMARY     | true  |
      | LOCAL_HSBY_STS.RUN_STANDBY     | false |
      | LOCAL_HSBY_STS.STOP            | false |
      | LOCAL_HSBY_STS.MAST_TASK_STATE | 2     |
      | LOCAL_HSBY_STS.FAST_TASK_STATE | 2     |
    And controller B shows:
      | REMOTE_HSBY_STS.WAIT           | false |
      | REMOTE_HSBY_STS.RUN_PRIMARY    | true  |
      | REMOTE_HSBY_STS.RUN_STANDBY    | false |
      | REMOTE_HSBY_STS.STOP           | false |
      | LOCAL_HSBY_STS.WAIT            | false |
      | LOCAL_HSBY_STS.RUN_PRIMARY     | false |
      | LOCAL_HSBY_STS.RUN_STANDBY     | false |
      | LOCAL_HSBY_STS.STOP            | true  |
      | LOCAL_HSBY_STS.MAST_TASK_STATE | 1     |
      | LOCAL_HSBY_STS.FAST_TASK_STATE | 1     |

  @M580-STS-12
  Scenario: The remote status gives the partner's task states
    M580-STS-12: While it is valid, REMOTE_HSBY_STS holds the states of the partner's MAST and FAST tasks.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "T_M_ECPU_HSBY_STS Data Type".

    Given controller A is primary and controller B is standby
    When controller A commands its partner to stop
    Then controller A is primary and controller B is in Stop
    And "A.REMOTE_HSBY_STS.MAST_TASK_STATE" is 1
    And "A.REMOTE_HSBY_STS.FAST_TASK_STATE" is 1
    And "B.REMOTE_HSBY_STS.MAST_TASK_STATE" is 2
    And "B.REMOTE_HSBY_STS.FAST_TASK_STATE" is 2

  @M580-STS-13
  Scenario: The online flag holds what was written
    M580-STS-13: A controller's own PLCA_ONLINE or PLCB_ONLINE keeps its value until it is written.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "T_M_ECPU_HSBY DDT".

    Given controller B is primary and controller A is standby
    When controller A is set offline
    Then controller B is primary and controller A is in Wait
    And "B.online" is true
    And "A.online" is false

  @M580-STS-15
  Scenario Outline: Only a primary holds the main address
    M580-STS-15: The main IP address is held by the primary, and by no other controller.
    Source: Modicon M580 Hot Standby System Guide (NHA58880.09), "Switchover Effect on the Main IP Address Assignments".

    Given controller <X> is primary and controller <Y> is standby
    When controller <X> is powered off
    Then controller <X> is off and controller <Y> is primary
    And controller <Y> holds the main address

    Examples:
      | X | Y |
      | A | B |
      | B | A |
