-- Lua's own library cannot crash the process either.
local picture = require "moonglade.core.picture"
local spec = require "support.spec"

local function run(source, ...)
  return spec.moonglade("run", spec.put("script.lua", source), ...)
end

spec.test("recursion without end is an error, by whatever road it goes", function()
  local roads = {
    "again()", "coroutine.wrap(again)()", "assert(pcall(again))", "assert(load(again))", '("a"):gsub(".", again)',
    "table.sort({ 1, 2 }, again)", "tostring(setmetatable({}, { __tostring = again }))",
    "local _ <close> = setmetatable({}, { __close = again })",
  }
  for _, road in ipairs(roads) do
    local status, output = run(("local function again() %s end again()"):format(road))
    spec.equal(status, 1, road)
    spec.holds(output, "stack overflow")
  end
end)

spec.test("coroutines may close one another, and too long a chain of them is an error", function()
  local CHAIN = [[
    local last
    for _ = 1, tonumber(arg[1]) do
      local before = last
      last = coroutine.create(function()
        local _ <close> = before and setmetatable({}, { __close = function() assert(coroutine.close(before)) end })
        coroutine.yield()
      end)
      coroutine.resume(last)
    end
    assert(coroutine.close(last))]]
  spec.equal(run(CHAIN, 100), 0)
  local status, output = run(CHAIN, 50000)
  spec.equal(status, 1)
  spec.holds(output, "stack overflow")
end)

spec.test("os.exit gives its status and flushes, also while files are being decoded", function()
  picture.new(1024, 1024, 3, "f32"):save(spec.path "a.exr")
  local EXIT = [[
    local jobs = {}
    for i = 1, 8 do jobs[i] = require "moonglade.core.picture".decode "a.exr" end
    repeat until jobs[tonumber(arg[1])]:done()
    io.write "bye"
    os.exit(%s)]]
  for _, case in ipairs { { "", 0 }, { "true", 0 }, { "false", 1 }, { "7", 7 }, { "3, true", 3 } } do
    for done = 1, 5 do spec.equal({ run(EXIT:format(case[1]), done) }, { case[2], "bye" }, case[1]) end
  end
end)
