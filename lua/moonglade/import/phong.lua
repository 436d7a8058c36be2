-- Materials from the days of Phong shading, as MTL, FBX and Collada hold them.
local classic = require "moonglade.import.classic"

local phong = {}

---Brings a number into the range from 0 to 1.
---@param value number
---@return number
function phong.share(value)
  return math.max(0, math.min(value, 1))
end

---The first three numbers, none below zero or above `most`.
---@param values number[]
---@param most number?
---@return number[]
function phong.color(values, most)
  local color = {}
  for i = 1, 3 do color[i] = math.max(0, math.min(values[i] or values[1], most or 1)) end
  return color
end

---The roughness whose highlight is as wide as that of a Blinn-Phong power.
---@param power number
---@return number
function phong.roughness(power)
  return (2 / (math.max(power, 0) + 2)) ^ 0.25
end

---Reads one material. A format supplies the fields below, and may replace the methods.
---@class PhongReader
---@field keys table<string, string> what the format calls each colour and map; of several names the first counts
---@field numbers fun(self, key: string): number[]?
---@field map fun(self, keys: string): table?, string? a texture and its file's name
---@field roughness fun(self): number?
---@field metalness fun(self): number|table|nil
---@field opacity fun(self): number
local Reader = {}
phong.Reader = Reader

---The metatable for a format's readers.
---@param keys table<string, string>
---@return PhongReader
function phong.dialect(keys)
  local dialect = setmetatable({ keys = keys }, { __index = Reader })
  dialect.__index = dialect
  return dialect
end

---@param key string
---@return number?
function Reader:number(key)
  return (self:numbers(key) or {})[1]
end

---@param key string
---@return number? share from 0 to 1
function Reader:share(key)
  local number = self:number(key)
  return number and phong.share(number)
end

---Whether the map in the slot for shininess holds gloss. Its name has to say so, as Blender puts roughness there.
---@param name string
---@return boolean
function Reader.is_gloss(_, name)
  name = name:match "[^/\\]*$":lower()
  return not name:find "rough" and (name:find "gloss" or name:find "shin" or name:find "smooth") ~= nil
end

local function first_color(reader, keys, most)
  for key in keys:gmatch "%S+" do
    local values = reader:numbers(key)
    if values then return phong.color(values, most) end
  end
end

local function roughness_map(reader)
  local map = reader:map(reader.keys.roughness_map)
  if map then return map end
  local shininess, name = reader:map(reader.keys.shininess_map)
  if shininess then shininess.invert = reader:is_gloss(name) or nil end
  return shininess
end

local function opacity_of(reader, color_name)
  local opacity, map, name = reader:opacity(), reader:map(reader.keys.opacity_map)
  -- Exporters name the colour map again to mean its alpha, even if it has none. Red must not stand in then.
  if map and name == color_name then map.channel = map.channel or "a" end
  -- They disagree on which way the value runs, but none of them means a surface to be invisible.
  return map or opacity > 0 and opacity < 1 and opacity or nil
end

---The fields of mg.material that all these formats have. A map replaces the value beside it, because exporters
---write a grey or a black there that they do not mean.
---@param name string
---@return table
function Reader:fields(name)
  local fields, keys = classic.material(name), self.keys
  local color, emission = first_color(self, keys.albedo), first_color(self, keys.emission, math.huge)
  local color_map, color_name = self:map(keys.albedo_map)
  fields.albedo = color_map or color or fields.albedo
  fields.emission = self:map(keys.emission_map) or emission
  fields.roughness = roughness_map(self) or self:roughness() or fields.roughness
  fields.metalness = self:metalness() or fields.metalness
  fields.occlusion = self:map(keys.occlusion_map)
  fields.opacity = opacity_of(self, color_name)
  return fields
end

return phong
