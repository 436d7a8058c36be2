// All the light that a surface reflects toward the camera in the live frame.
#include "../brdf/reflector.glsl"
#include "lights.glsl"
#include "shade_environment.glsl"
#ifdef SHADOWS
#include "shadows.glsl"
#endif

uniform float specular_occlusion; // the contrast with which occlusion maps darken highlights

// What the lamps add up to.
vec3 reflected, unshadowed;

vec3 lamp_light(Reflector r, Surface s, Light light) {
    Reflection lit = reflect_light(r, light.direction, light.size);
    // A light without a highlight stands for a broad part of the environment, and is occluded as that is.
    return light.color * (lit.diffuse * mix(s.occlusion, 1.0, light.specular) +
                          lit.specular * (light.specular * mix(1.0, s.occlusion, specular_occlusion)));
}

void add_lamp(Reflector r, Surface s, Light light) {
    vec3 radiance = lamp_light(r, s, light);
    reflected += radiance;
    unshadowed += radiance;
}

#ifdef SHADOWS
void add_lamp(Reflector r, Surface s, Light light, ShadowView view, vec3 point) {
    vec3 radiance = lamp_light(r, s, light);
    reflected += radiance * light_visibility(light, view, point, s.mesh_normal, largest(radiance) > 0.0);
    unshadowed += radiance;
}
#endif

#ifdef CONSTANT_LIGHTS
void add_constant_lamp(Reflector r, Surface s, vec3 point, vec4 lamp[9]) {
    Light light = constant_light(lamp, point);
#ifdef SHADOWS
    add_lamp(r, s, light, constant_view(lamp, light, point), point);
#else
    add_lamp(r, s, light);
#endif
}
#endif

void add_lamps(Reflector r, Surface s, vec3 point) {
#if defined(CONSTANT_LIGHTS)
    // One call of add_constant_lamp for each, since compilers do not unroll a loop of this size.
#include <constant_lamps>
#elif defined(LIGHTS_EVERYWHERE)
    for (int i = 0; i < lights_everywhere; i++) {
        Light light = light_at(i, point);
#ifdef SHADOWS
        add_lamp(r, s, light, choose_view(light, point), point);
#else
        add_lamp(r, s, light);
#endif
    }
#endif
#ifdef LIGHT_GRID
    for (ivec2 span = grid_span(point); span.x < span.y; span.x++) {
        Light light = light_at(grid_light(span.x), point);
#ifdef GRID_SHADOWS
        add_lamp(r, s, light, choose_view(light, point), point);
#else
        add_lamp(r, s, light);
#endif
    }
#endif
}

// Premultiplied radiance and coverage, without emission. `open` is the ambient occlusion, 1 for none.
#ifdef UNLIT
vec4 shade(Surface s, vec3 point, vec3 view, float open) { return vec4(s.albedo, 1.0); }
#else
vec4 shade(Surface s, vec3 point, vec3 view, float open) {
    Reflector r = make_reflector(s, view);
    reflected = unshadowed = vec3(0.0);
#ifdef ENVIRONMENT
    reflected = environment_light(r, s, point, view, open, mix(1.0, s.occlusion, specular_occlusion));
    unshadowed = r.diffuse * diffuse_light(r.frame[2]) * s.occlusion;
#endif
    add_lamps(r, s, point);
#ifdef SHADOW_CATCHER
    float lost = luminance(unshadowed) - luminance(reflected);
    return vec4(0.0, 0.0, 0.0, saturate(lost / max(luminance(unshadowed), 1e-12)));
#else
    return vec4(finite(reflected), 1.0);
#endif
}
#endif

// The same with emission and opacity, for a surface that is lit as it is drawn.
vec4 shade_forward(Surface s, vec3 point, vec3 view) {
    return (shade(s, point, view, 1.0) + vec4(s.emission, 0.0)) * s.opacity;
}
