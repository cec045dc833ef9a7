# A Quantum with the default 12K area: of these registers, 1,000 3x and 9,008 4x travel.
version: 1
family: quantum
stateRam: { coils: 1536, discreteInputs: 512, inputRegisters: 3200, holdingRegisters: 9600 }
stateRamK: 32
commandRegister: 400005
nontransfer: { start: 400010, length: 30 }
modbusAddress: 1
