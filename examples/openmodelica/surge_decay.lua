-- Releases the floater of turbine.ssp from 5 m of surge. Run it with OMSimulator in the folder of that file.
local function check(status)
  assert(status == 0, "OMSimulator reported a failure; see its messages above.")
end

check(oms_setTempDirectory("./oms-temp"))
local model, status = oms_importFile("turbine.ssp")
check(status)
check(oms_setResultFile(model, "turbine.csv"))
check(oms_setFixedStepSize(model .. ".root", 0.1))
check(oms_setStopTime(model, 600))
check(oms_setReal(model .. ".root.floater.start.position[1]", 5))

check(oms_instantiate(model))
check(oms_initialize(model))
check(oms_simulate(model))
check(oms_terminate(model))
check(oms_delete(model))
