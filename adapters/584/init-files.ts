export const RIG_TEMPLATE = `# A 584 pair for hsby. Edit it, then check it with: hsby probe --rig rig.yaml
version: 1
family: "584"

controllers:
  A: { serial: /dev/ttyUSB0, unit: 1 }
  B: { serial: /dev/ttyUSB1, unit: 1 }

# The 584 has no known status register. Name the bits that your own logic or wiring provides on each controller.
map:
  signals:
    primary: none # needed: the J212 has selected this controller, such as "10001"
    failed: none # it has power and has failed
    drivesOutputs: none

# fixtures:
#   "power-*": operator
`;
