# A Quantum that sends its critical data on every scan, and the rest over four scans.
version: 1
family: quantum
stateRam: { coils: 4096, discreteInputs: 512, inputRegisters: 3200, holdingRegisters: 9600 }
commandRegister: 400005
nontransfer: { start: 400010, length: 4 }
transfer:
  option: user-defined-additional
  everyScan: { coils: 2048, discreteInputs: 512, inputRegisters: 64, holdingRegisters: 1600 }
  additional: { coils: 1024, holdingRegisters: 8000 }
  scans: 4
