-- Editing a material in the panel, and saving it.
local spec = require "support.spec"
local stages = require "support.stages"
local window = require "support.window"

local SOURCE = [[
local mg = require "moonglade"
-- roughness = 0.9 was too dull
return mg.material {
  albedo   = "#ff0000",
  roughness = .20, -- satin
  metalness = 1 - 1,
}
]]

local PICTURE = { 126, 260 } -- its middle, beside the panel and above the status bar

local function open(source)
  spec.put("paint.lua", source or SOURCE)
  local viewer = window.open { stages.ball(nil, "environment = mg.environment { color = 1 }"), size = { 600, 548 } }
  viewer.middle = PICTURE
  return viewer
end

local function file()
  return spec.read(spec.path "paint.lua")
end

-- Saves, and waits until the scene has been loaded from what was written.
local function saved(viewer)
  local before = file()
  viewer:key "ctrl+s"
  viewer:await("change of the file", function() return file() ~= before end)
  viewer:await("saved title", function() return viewer:title() == "scene.lua - Moonglade" end)
  viewer:settles()
  return file()
end

local function type_into(viewer, widget, share, text)
  local x, y = viewer:place(widget, share)
  viewer:xdotool("mousemove", x, y, "keydown", "ctrl", "click", 1, "keyup", "ctrl", "type", text)
  viewer:key "Return"
end

spec.test("a slider is dragged, undone, redone, saved, and found changed in the file", function()
  local viewer <close> = open()
  viewer:slide("roughness/slider", 0.75)
  viewer:await("edited title", function() return viewer:title() == "scene.lua (edited) - Moonglade" end)
  viewer:key "ctrl+z"
  spec.equal(viewer:ask "material.roughness", "0.2")
  spec.equal(viewer:title(), "scene.lua - Moonglade")
  viewer:key "ctrl+y"
  local written = saved(viewer)
  local number = written:match "roughness = ([%d.]+),"
  spec.near(tonumber(number), 0.75, 0.02)
  spec.equal(written, (SOURCE:gsub("%.20", number)))

  type_into(viewer, "albedo/numbers", 0.1, "0")
  type_into(viewer, "albedo/numbers", 0.5, "1")
  viewer:shows "green"
  spec.equal(saved(viewer), (written:gsub("#ff0000", "#00ff00")))
  viewer:key "ctrl+z"
  viewer:shows "grey"
end)

spec.test("a computed value is not overwritten, and can be saved as a new material", function()
  local viewer <close> = open()
  viewer:slide("metalness/slider", 1.2)
  viewer:key "ctrl+s"
  viewer:sees "dialog/paint.lua: metalness is computed (1 - 1)"
  viewer:click "dialog/Save as a new material…"
  viewer:sees "dialog/name"
  viewer:xdotool("type", "paint.lua")
  viewer:key "Return"
  viewer:sees "dialog/paint.lua exists already"
  viewer:key "ctrl+a"
  viewer:xdotool("type", "copy")
  viewer:key "Return"
  viewer:said "Saved copy.lua"
  spec.equal(file(), SOURCE)
  spec.holds(spec.read(spec.path "copy.lua"), "albedo = { 1, 0, 0 },", "metalness = 1,", "roughness = 0.2,")
end)

spec.test("edits outlast a change on disk, which is not overwritten unasked", function()
  local viewer <close> = open()
  viewer:slide("roughness/slider", 1.2)
  viewer:await("edited title", function() return viewer:title():find "edited" end)
  local theirs = "-- a new first line\n" .. SOURCE:gsub("#ff0000", "#0000ff")
  spec.put("paint.lua", theirs)
  viewer:shows "blue"
  spec.equal(viewer:ask "material.roughness", "1")
  viewer:key "ctrl+s"
  viewer:sees "dialog/paint.lua has changed on disk"
  viewer:sees "dialog/Save as a new material"
  spec.equal(file(), theirs)
  viewer:click "dialog/Add my edits to it"
  viewer:said "Saved paint.lua"
  spec.equal(file(), (theirs:gsub("%.20", "1")))
end)

spec.test("closing asks first while edits are unsaved", function()
  local viewer <close> = open()
  viewer:slide("roughness/slider", -0.2)
  viewer:desktop("close", viewer:id())
  viewer:click "dialog/Cancel"
  viewer:loses "dialog/"
  viewer:key "ctrl+q"
  viewer:click "dialog/Save and quit"
  viewer:await("end", function() return viewer:has_ended() end)
  spec.equal(viewer:status(52), "0")
  spec.equal(file(), (SOURCE:gsub("%.20", "0")))
end)

spec.test("a substance, a term of the BRDF and a dropped picture are written as a person would", function()
  local viewer <close> = open(stages.PRELUDE .. "return mg.material { albedo = mg.f0.gold, metalness = 1 }\n")
  viewer:click "substance/menu"
  viewer:click "menu/iron"
  viewer:loses "menu/iron"
  viewer:click "distribution/menu"
  viewer:click "menu/beckmann"
  viewer:loses "menu/beckmann"
  viewer:drop(stages.swatch("maps/rough.png", 0.5, 0.5, 0.5), viewer:place "roughness/slider")
  viewer:sees "roughness/thumbnail"
  spec.equal(saved(viewer), stages.PRELUDE .. "return mg.material { albedo = mg.f0.iron, metalness = 1, "
    .. 'brdf = mg.brdf { distribution = "beckmann", name = "standard" }, roughness = "maps/rough.png" }\n')
end)

spec.test("uniforms and parameters get controls, and findings stand beside their field", function()
  spec.put("glow.glsl", [[
    uniform float green = 0.0; // 0..2
    uniform float wear = 0.5; // from whole at 0 to stripped at 1
    void surface(in Fragment f, inout Surface s) { s.emission.g = green; }]])
  local viewer <close> = open(stages.PRELUDE .. [[
    return mg.material { albedo = 0, emission = { 0, 0, mg.param("blue", 0.0, 0, 1) }, surface = "glow.glsl" }]])
  viewer:sees "glow.glsl/wear/slider"
  viewer:slide("Parameters/blue/slider", 1.2)
  viewer:shows "blue"
  viewer:key "ctrl+z"
  viewer:shows "grey"
  viewer:slide("glow.glsl/green/slider", 1.2)
  viewer:shows "green"
  spec.holds(saved(viewer), 'surface = "glow.glsl", uniforms = { green = 2 } }')

  spec.put("paint.lua", stages.PRELUDE .. "return mg.material { albedo = 0.99 }")
  local finding = viewer:sees "too bright"
  assert(viewer:find("albedo/swatch").y < finding.y and finding.y < viewer:find("metalness/slider").y)
end)

spec.test("a material is made from nothing, and no row moves meanwhile", function()
  local viewer <close> = open(stages.PRELUDE .. "return mg.material {}\n")
  local _, row = viewer:place "roughness/slider"
  type_into(viewer, "f0/numbers", 0.1, "0.05")
  type_into(viewer, "roughness/slider", 0.5, "0.25")
  spec.equal(viewer:ask "material.roughness", "0.25")
  spec.equal(select(2, viewer:place "roughness/slider"), row)
  -- Without the albedo, f0 would stand alone and take the diffuse light away.
  spec.holds(saved(viewer), "albedo = { 0.5, 0.5, 0.5 }", "f0 = { 0.05, 0.04, 0.04 }", "roughness = 0.25")
end)

spec.test("a map is taken off, which leaves the field's default", function()
  stages.swatch("rough.png", 0.9, 0.9, 0.9)
  stages.swatch("bumps.png", 0.5, 0.5, 1)
  local viewer <close> = open(stages.PRELUDE .. 'return mg.material { roughness = "rough.png", normal = "bumps.png" }')
  for _, field in ipairs { "roughness", "normal" } do
    viewer:click(field .. "/thumbnail")
    viewer:click "map/Take off"
    viewer:loses(field .. "/thumbnail")
  end
  spec.holds(saved(viewer), "{ roughness = 0.5, normal = nil }")
end)
