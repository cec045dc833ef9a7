/** The elements of `T_M_ECPU_HSBY` that no rule judges, and why. */
export const DDT_LEFT_OUT: Readonly<Record<string, string>> = {
  LOCAL_RACK_STS: 'The application writes it, so the system promises nothing about it.',
};

/** The elements that are judged through a field of another name. */
export const DDT_JUDGED_AS: Readonly<Record<string, string>> = {
  PLCA_ONLINE: 'online',
  PLCB_ONLINE: 'online',
};

/** The commands that are judged by their effect alone, by the verb of their event. */
export const DDT_JUDGED_BY_EFFECT: Readonly<Record<string, string>> = {
  CMD_STOP_REMOTE: 'stop-remote',
};

/** What else in the guide has no rule, and why. */
export const TOPICS_LEFT_OUT: Readonly<Record<string, string>> = {
  NTP: 'It needs a time server and clients on the rig. That system time carries on after a switchover is judged.',
  IPsec: 'It belongs to the BMENOC modules, and the guide bounds it only by five minutes.',
  'Web pages and Control Expert screens': 'They show the same status as the DDT, which is judged.',
  'Wiring, racks, power supplies and topology':
    'They are installation rules and no behaviour. `hsby sizing` checks the capacities.',
  'FDR server synchronisation, event logs and data storage functions': 'They have no effect on roles, data or outputs.',
  'Transfer by moving the SD card': 'It needs hands on the rig, and ends as a download does.',
  'A standby that is connected to Control Expert':
    'The harness holds no such connection, so it never blocks a transfer.',
  'The limits of one CCOTF session': 'Control Expert enforces them before anything reaches a controller.',
  Breakpoints: 'A task is at a breakpoint only under the debugger.',
  'Health bits of safety I/O modules': 'They are device DDTs of modules that the model does not have.',
  'Distributed devices without a hold-up time':
    'The guide says that their outputs may fall back, so there is nothing to require.',
};
