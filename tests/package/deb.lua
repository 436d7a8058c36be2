-- The Debian package that `make package` has left in the build folder.
local root = require "moonglade.root"
local spec = require "support.spec"
local system = require "moonglade.core.system"

local function succeeds(...)
  return spec.succeeds(spec.command(...))
end

local DEB = ("%s/moonglade_%s_%s.deb"):format(system.program_path():match "^(.*)/", system.version,
  succeeds("dpkg", "--print-architecture"):match "%S+")

spec.test("it depends on the libraries of both programs and on what they run, but on no build tool", function()
  local depends = " " .. succeeds("dpkg-deb", "--field", DEB, "Depends"):gsub("[,\n]", " ")
  spec.holds(depends, " liblua5.4-0 ", " libembree", " libassimp", " ffmpeg ", " libegl-mesa0 ")
  for name, group in spec.read(root .. "/tools/packages.txt"):gmatch "\n([^#%s]+) +(%a+)" do
    spec.equal(depends:find(" " .. name .. " ", 1, true) ~= nil, group == "run", name)
  end
end)

spec.test("its files belong to root, lie under /usr, and all may read but only root write them", function()
  for mode, owner, path in succeeds("dpkg-deb", "--contents", DEB):gmatch "(%S+) (%S+) [^\n]- %.(/[^\n]*)" do
    local guarded = mode:find "^l" or mode:find "^.rw.r%-.r%-.$"
    assert(owner == "root/root" and path:find "^/usr/" and guarded, mode .. " " .. path)
  end
end)

spec.test("unpacked, it makes a project and draws it", function()
  succeeds("dpkg-deb", "--extract", DEB, ".")
  succeeds("usr/bin/moonglade", "new", "glaze")
  succeeds("usr/bin/moonglade", "render", "glaze/scene.lua", "-o", "a.png", "--size", "32x32", "--samples", 1)
  spec.holds(spec.read(spec.path "a.png"), "PNG")
  spec.holds(spec.read(spec.path "usr/share/zsh/vendor-completions/_moonglade"), "#compdef")
  spec.holds(spec.read(spec.path "usr/share/doc/moonglade/copyright.imgui"), "Permission is hereby granted")
end)
