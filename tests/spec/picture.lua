local spec = require "support.spec"
local pictures = require "support.pictures"
local picture = require "moonglade.core.picture"
local system = require "moonglade.core.system"

local function samples(loaded)
  local width, height = loaded:size()
  local all = {}
  for i = 0, width * height - 1 do
    for _, value in ipairs { loaded:get(i % width, i // width) } do all[#all + 1] = value end
  end
  return all
end

-- The extension is wrong on purpose: a file is known by its content.
local function load(bytes) return picture.load(spec.put("map é.jpg", bytes)) end

local function ramp(width, height, channels, kind)
  local values = {}
  for i = 0, width * height * channels - 1 do
    values[i + 1] = (i // channels % width + i // channels // width + 20 * (i % channels)) / 255
  end
  return picture.new(width, height, channels, kind, values), values
end

spec.test("PNG: grey, alpha, 16 bits, few bits, palettes and interlacing", function()
  local function holds(file, ...) spec.near(samples(load(pictures.png(file))), { ... }, 1e-6) end
  holds({ width = 3, color_type = 0, "\0\51\255", "\102\0\0" }, 0, 0.2, 1, 0.4, 0, 0)
  holds({ width = 1, color_type = 4, "\51\102" }, 0.2, 0.4)
  holds({ width = 1, color_type = 2, depth = 16, "\0\1\1\0\255\255" }, 1 / 65535, 256 / 65535, 1)
  holds({ width = 3, color_type = 0, depth = 2, "\x1C" }, 0, 1 / 3, 1)
  holds({ width = 2, height = 2, color_type = 0, interlaced = true, "\0", "\51", "\102\255" }, 0, 0.2, 0.4, 1)
  local palette = pictures.png_chunk("PLTE", "\255\0\0\0\0\255") .. pictures.png_chunk("tRNS", "\51")
  holds({ width = 2, color_type = 3, chunks = palette, "\1\0" }, 0, 0, 1, 1, 1, 0, 0, 0.2)
  holds({ width = 1, color_type = 0, chunks = pictures.png_chunk("gAMA", (">I4"):pack(100000)), "\51" }, 0.2)
end)

spec.test("TGA and BMP: either order of rows, and runs", function()
  local red_over_blue = { 1, 0, 0, 0, 0, 1 }
  spec.equal(samples(load(pictures.tga(2, 1, 2, 24, true, "\0\0\255\255\0\0"))), red_over_blue)
  spec.equal(samples(load(pictures.tga(2, 1, 2, 24, false, "\255\0\0\0\0\255"))), red_over_blue)
  spec.equal(samples(load(pictures.tga(11, 3, 1, 8, true, "\x82\255"))), { 1, 1, 1 })
  spec.equal(samples(load(pictures.bmp(1, 2, "\255\0\0\0\0\0\255\0"))), red_over_blue)
  spec.equal(samples(load(pictures.bmp(1, -2, "\0\0\255\0\255\0\0\0"))), red_over_blue)
end)

spec.test("a BMP with runs is refused as that", function()
  local plain = pictures.bmp(1, 1, "\0\0\0\0")
  for _, compression in ipairs { "\1", "\2" } do
    spec.fails(function() load(plain:sub(1, 30) .. compression .. plain:sub(32)) end, "run-length")
  end
end)

spec.test("HDR and EXR keep a sun that is beyond half floats", function()
  spec.equal(samples(load(pictures.hdr(1, 1, "\128\64\32\149"))), { 2 ^ 20, 2 ^ 19, 2 ^ 18 })
  spec.equal(samples(load(pictures.exr { { "B", 3, -1 }, { "G", 2, 0 / 0 }, { "R", 2 ^ 100, 1 / 0 } })),
    { 2 ^ 100, 2, 3, 65504, 0, -1 })
end)

spec.test("EXR: a lone channel is grey, and a render's combined pass is found among its layers", function()
  spec.equal(samples(load(pictures.exr { { "height", 7 } })), { 7 })
  spec.equal(samples(load(pictures.exr {
    { "View.AO.B", 9 }, { "View.AO.G", 9 }, { "View.AO.R", 9 },
    { "View.Combined.B", 3 }, { "View.Combined.G", 2 }, { "View.Combined.R", 1 },
  })), { 1, 2, 3 })
  spec.fails(function() load(pictures.exr { { "U", 1 }, { "V", 1 } }) end, "map é.jpg", "channels")
end)

spec.test("EXR: the picture is the display window, with black where there is no data", function()
  local function shown(display)
    local read, values = picture.decode("a.exr", pictures.exr({ { "Y", 1, 2, 3 } }, nil, display)):wait(), {}
    local width, height = read:size()
    for i = 0, width * height - 1 do values[i + 1] = read:get(i % width, i // width) end
    return values
  end
  spec.equal(shown { -4, 4, -1, 5 }, { 0, 0, 0, 0, 0, 1, 2, 3 })
  spec.equal(shown { -2, 5, -2, 5 }, { 2 })
  spec.equal(shown { 9, 9, 10, 9 }, { 0, 0 })
  spec.fails(function() shown { 0, 0, 99999, 9 } end, "a.exr", "100000")
end)

spec.test("PNG and EXR give back exactly what was saved, noise too", function()
  math.randomseed(11)
  for kind, name in pairs { u8 = "a/b.png", u16 = "c.PNG", f32 = "d.exr" } do
    for channels = 1, 4 do
      local values = {}
      for i = 1, 37 * 19 * channels do values[i] = math.random() * (kind == "f32" and 2 ^ math.random(-99, 99) or 1) end
      local original = picture.new(37, 19, channels, kind, values)
      original:save(spec.path(name))
      spec.equal(samples(picture.load(spec.path(name))), samples(original), name)
    end
  end
end)

spec.test("JPEG is read to within its loss, grey or in colour", function()
  for _, channels in ipairs { 1, 3 } do
    local original, values = ramp(31, 17, channels, "u8")
    original:save(spec.path "a.jpg")
    spec.near((picture.load(spec.path "a.jpg"):get(20, 10)), values[(10 * 31 + 20) * channels + 1], 0.015)
  end
end)

spec.test("saving keeps each format's convention: linear and premultiplied, or encoded and straight", function()
  local linear = ((0.6 + 0.055) / 1.055) ^ 2.4
  picture.new(1, 1, 4, "f32", { 0.6 * linear, -1, 9, 0.6 }):save(spec.path "a.png")
  spec.near(samples(picture.load(spec.path "a.png")), { 0.6, 0, 1, 0.6 }, 1e-6)
  picture.load(spec.path "a.png"):save(spec.path "a.exr")
  spec.near(samples(picture.load(spec.path "a.exr")), { 0.6 * linear, 0, 0.6, 0.6 }, 1e-6)
  picture.new(1, 1, 2, "f32", { linear, 0.5 }):save(spec.path "a.jpg")
  spec.near(picture.load(spec.path "a.jpg"):get(0, 0), 0.6, 0.01)
  picture.new(1, 1, 3, "f32", { 4, -1, 2 }):save(spec.path "a.hdr")
  spec.equal(samples(picture.load(spec.path "a.hdr")), { 4, 0, 2 })
  spec.fails(function() ramp(1, 1, 1, "u8"):save(spec.path "a.gif") end, "a.gif", ".png")
  spec.equal(system.list(spec.path()), { "a.exr", "a.hdr", "a.jpg", "a.png" })
end)

local function one_of_each()
  local pixels = ("abc"):rep(360)
  local files = { tga = pictures.tga(2, 40, 9, 24, true, pixels), bmp = pictures.bmp(40, 9, pixels) }
  for _, extension in ipairs { "png", "jpg", "hdr", "exr" } do
    ramp(40, 30, 3, "u8"):save(spec.path("a." .. extension))
    files[extension] = spec.read(spec.path("a." .. extension))
  end
  return files
end

spec.test("a file that is cut anywhere is refused by name", function()
  for extension, bytes in pairs(one_of_each()) do
    local name = "cut." .. extension
    for length = 0, #bytes - 24, 7 do
      spec.fails(function() picture.decode(name, bytes:sub(1, length)):wait() end, name)
    end
    spec.fails(function() picture.decode(name, bytes:sub(1, -40)):wait() end, name, "cut short")
  end
end)

spec.test("damaged bytes give a picture or a named error", function()
  local files = one_of_each()
  math.randomseed(5)
  for _, extension in ipairs { "png", "jpg", "hdr", "exr", "tga", "bmp" } do
    for _ = 1, 200 do
      local bytes = files[extension]
      local at = math.random(math.min(#bytes, 700))
      bytes = bytes:sub(1, at - 1) .. string.char(math.random(0, 255)) .. bytes:sub(at + 1)
      local job <close> = picture.decode("bad", bytes)
      local loaded, result = pcall(job.wait, job)
      if loaded then assert(result:size() > 0) else spec.holds(result, "bad: ") end
    end
  end
end)

spec.test("other kinds of file are named for what they are", function()
  spec.fails(function() load "II*\0" end, "TIFF")
  spec.fails(function() load "version https://git-lfs.github.com/spec/v1\n" end, "Git LFS")
  spec.fails(function() load "<!DOCTYPE html>" end, "is not a PNG")
  spec.fails(function() load "" end, "empty")
  spec.fails(function() picture.load(spec.path "none.png") end, "none.png", "no such file")
end)

spec.test("many decodings run at once, and can be abandoned", function()
  local jobs = {}
  for i = 1, 60 do jobs[i] = picture.decode(spec.put(i .. ".png", pictures.flat(i / 255))) end
  for i = 60, 1, -2 do
    jobs[i - 1]:release()
    spec.near(jobs[i]:wait():get(0, 0), i / 255, 1e-6)
    assert(jobs[i]:done() and jobs[i]:progress() == 1 and jobs[i]:wait() == jobs[i]:wait())
  end
end)

spec.test("a pixel outside the picture is an error", function()
  spec.fails(function() picture.new(2, 2, 1, "u8"):get(2, 0) end, "(2, 0)", "2x2")
end)
