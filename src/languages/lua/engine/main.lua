-- Does what the stand-alone `lua` does around a script. `arg` is set already.
local stdout, stderr, exit = io.stdout, io.stderr, os.exit
local traceback, getmetatable = debug.traceback, debug.getmetatable
stdout:setvbuf("line")

local function describe(problem)
  local meta = getmetatable(problem)
  if meta and meta.__tostring then return tostring(problem) end
  if type(problem) ~= "string" and type(problem) ~= "number" then
    problem = ("(error object is a %s value)"):format(type(problem))
  end
  return (traceback(tostring(problem), 2):gsub("\n\t%[C%]: in function 'xpcall'[^\0]-$", ""))
end

local chunk, problem = loadfile(arg[0])
local succeeded = false
if chunk then succeeded, problem = xpcall(chunk, describe, table.unpack(arg)) end
if not succeeded then stderr:write("lua: ", tostring(problem), "\n") end
exit(succeeded, true)
