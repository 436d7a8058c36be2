-- Materials, mixes of them, and finding them by file or name.
local blame = require "moonglade.blame"
local class = require "moonglade.class"
local core = require "moonglade.core.scene"
local files = require "moonglade.files"
local interface = require "moonglade.glsl.interface"
local lists = require "moonglade.lists"
local loader = require "moonglade.loader"
local texture = require "moonglade.texture"
local types = require "moonglade.types"

local material = {}

local ANY = class.having("is_material", "a material")
local states = setmetatable({}, { __mode = "v" })

---The state of the material that the core knows by this id.
---@param id integer
---@return State
function material.by_id(id)
  return states[id]
end

---The names in the library.
---@return string[]
function material.library()
  return files.built_in("materials", "lua")
end

---"; did you mean 'x'?" for a bare word: a file or folder that it nearly names, or else the library's nearest.
---@param word string
---@return string
function material.suggest(word)
  for _, path in ipairs { word .. ".lua", word .. "/" } do
    if files.track(files.resolve(path)) then return blame.suggest(word, { path }) end
  end
  return blame.suggest(word, material.library())
end

local function from_file(path)
  local found = loader.module(path)
  if ANY.convert(found) then return found end
  blame.raise_at({ file = path, line = 1 }, "a material file must return a material, but this returns %s",
    types.show(found))
end

local function find(name)
  if name:find "[./]" then
    local path = files.resolve(name)
    local kind = files.track(path)
    if not kind then return nil, "there is no file " .. path end
    if kind == "folder" then return material.Material.new { folder = path } end
    return files.extension(path) == "glsl" and require("moonglade.material.sample").of_shader(path) or from_file(path)
  end
  local path = ("%s/materials/%s.lua"):format(files.root, name)
  if files.track(path) then return from_file(path) end
  return nil, ("the library has no '%s'%s"):format(name, material.suggest(name))
end

---Takes a material, the path of its file or texture folder, or its name in the library.
---@type Type
material.type = {
  kind = "material",
  expects = "a material, its file or its name",
  convert = function(value)
    if type(value) == "string" then return find(value) end
    return ANY.convert(value)
  end,
}

local function create(state)
  state.handle, state.id = core.material()
  states[state.id] = state
end

local function read_folder(state)
  local decided = lists.merged(state.given)
  for name in pairs(state.given) do
    for _, rival in ipairs(state.class.by_name[name].rivals or {}) do decided[rival] = true end
  end
  local fields, notes = require("moonglade.texture_set").fields(state.values.folder, decided)
  for _, note in ipairs(notes) do blame.show_warning(note) end
  for name, value in pairs(fields) do
    fields[name] = types.check(state.class.by_name[name][2], value, "mg.material", name)
  end
  return fields
end

-- What is given wins over the folder, and that over the base. A field also displaces its rivals.
local function inherit(state)
  local base = state.given.base and class.state(state.given.base)
  local effective = {}
  for _, fields in ipairs { base and base.effective or {}, state.from_folder or {}, state.given } do
    for name in pairs(fields) do
      for _, rival in ipairs(state.class.by_name[name].rivals or {}) do effective[rival] = nil end
    end
    for name, value in pairs(fields) do effective[name] = value end
  end
  if base then effective.name, effective.folder = state.given.name, state.given.folder end
  for _, field in ipairs(state.class.fields) do
    if field[1] ~= "uniforms" then state.values[field[1]] = effective[field[1]] end
  end
  state.effective = effective
  return base
end

-- The base's values for its shader, with its relative paths still pointing at its own files.
local function inherited_uniforms(base)
  local uniforms = lists.merged(base.values.uniforms)
  for name, value in pairs(uniforms) do
    if type(value) == "string" and not value:find "^#" then uniforms[name] = files.resolve(value, base.place) end
  end
  return uniforms
end

local function check_bases(state)
  local base = class.state(state.given.base)
  while base and base ~= state do base = class.state(base.given.base) end
  if base then blame.raise "mg.material: base: a material cannot derive from itself" end
end

local function material_changed(state, name)
  local values = state.values
  if not name or name == "folder" then state.from_folder = state.given.folder and read_folder(state) end
  check_bases(state)
  local base = inherit(state)
  if base and not state.given.surface and (not name or name == "base" or name == "uniforms") then
    values.uniforms = lists.merged(inherited_uniforms(base), state.given.uniforms)
  end
  if not state.shader or state.shader.path ~= values.surface then
    state.shader = values.surface and interface.of(values.surface, "void surface(in Fragment f, inout Surface s)")
  end
  if not name and not state.shader then interface.values({}, state) end
end

local BASE = {
  kind = "material",
  expects = material.type.expects,
  convert = function(value)
    local found, cause = material.type.convert(value)
    if found and class.state(found).class.is_mix then return nil, "a mix cannot be a base; derive from its parts" end
    return found, cause
  end,
}

material.Material = class.define {
  name = "mg.material",
  help = "How a surface answers light. Any channel takes a value, a texture's path, or an mg.texture.",
  is_material = true,
  shorthand = "base",
  fields = lists.joined({ { "base", BASE, help = "A material that supplies the fields which are not given." } },
    require "moonglade.material.fields"),
  made = create,
  changed = material_changed,
}

local MASK_SHADER = {
  expects = "a .glsl file",
  convert = function(value)
    if type(value) == "string" and files.extension(value) == "glsl" then return types.file.convert(value) end
  end,
}

local MOST_NESTED = 8

local function check_layers(top, state, depth)
  if not state.class.is_mix then return end
  if depth > 1 and state == top then blame.raise "mg.mix: a mix cannot contain itself" end
  if #state.children ~= 2 then blame.raise("mg.mix: needs two materials, but has %d", #state.children) end
  if depth > MOST_NESTED then blame.raise("mg.mix: mixes are nested more than %d deep", MOST_NESTED) end
  for _, child in ipairs(state.children) do check_layers(top, class.state(child), depth + 1) end
end

---Raises unless the material can be drawn. A mix grows deeper, unseen by itself, when one inside it is changed.
---@param state State
function material.check(state)
  check_layers(state, state, 1)
end

material.Mix = class.define {
  name = "mg.mix",
  help = "A material that blends the channels of the two in its array part. They must have the same BRDF.",
  is_material = true,
  is_mix = true,
  fields = {
    { "name", types.string, help = "For the panel." },
    { "mask", types.either(types.number(0, 1), MASK_SHADER, texture.type), default = 0.5,
      help = "0 gives the first material and 1 the second. A GLSL file defines float mask(in Fragment f)." },
    interface.field "Values for the mask shader's uniforms.",
  },
  children = material.type,
  made = create,
  changed = function(state)
    material.check(state)
    local mask = state.values.mask
    state.shader = type(mask) == "string" and interface.of(mask, "float mask(in Fragment f)") or nil
  end,
  child_changed = material.check,
}

return material
