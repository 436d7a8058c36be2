// The light that leaves the floor, in no particular direction.
#include "../common/drawn_surface.glsl"
#include "../common/shade.glsl"

out vec4 color;

void main() {
    Surface s = drawn_surface();
    s.roughness = s.roughness_along = s.coat_roughness = 1.0;
    color = shade_forward(s, position, s.mesh_normal);
}
