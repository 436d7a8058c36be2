-- The private bindings under moonglade.core, misused on purpose. Each attempt is a process of its own.
local root = require "moonglade.root"
local spec = require "support.spec"
local system = require "moonglade.core.system"
local window = require "support.window"

local SEED = tonumber(os.getenv "MOONGLADE_SEED") or 1

local function survives(script, display, ...)
  -- Drawing out of turn earns errors from OpenGL, which are harmless.
  local status, output = spec.command("env", "-u", "MOONGLADE_GL_DEBUG", "-u", "WAYLAND_DISPLAY", "DISPLAY=" .. display,
    system.program_path(), "run", root .. "/tests/support/" .. script, SEED, ...)
  spec.equal(status, 0, output:sub(-6000))
  spec.holds(output:sub(-200), "survived")
end

spec.test("no binding crashes, whatever it is given", function()
  survives("core_abuse.lua", "")
end)

spec.test("no binding crashes when a metamethod or finaliser takes away what it is using", function()
  survives("core_meddling.lua", "")
end)

spec.test("no random panel crashes in a real window, under random clicks and keys", function()
  local desktop <close> = window.desktop(160, 120)
  survives("ui_abuse.lua", desktop.display, 600)
end)
