// The environment's light that a surface reflects in the live frame.
#include "../brdf/reflector.glsl"
#include "environment.glsl"
#include "floor.glsl"

uniform samplerCube prefiltered, standard_prefiltered; // under the material's lobe, and under the coat's

vec3 diffuse_light(vec3 n) {
#ifdef DIFFUSE_FROM_MIP
    return prefiltered_light(standard_prefiltered, n, 1.0);
#else
    return ambient_light(n);
#endif
}

// The mips hold lobes as they are head-on. Seen from an angle, a lobe leans toward the normal and narrows
// sideways, which stretches reflections on a floor; two taps, on `side` 1 and -1, are fitted to that by least
// absolute difference. `least` is the roughness whose blur matches a pixel, and the blurrier of the two is taken.
vec3 lobe_tap(samplerCube map, vec3 n, vec3 view, float roughness, float least, float side) {
    float alpha = square(roughness), n_dot_v = saturate(dot(n, view));
    vec3 mirror = reflect(-view, n), middle = mix(n, mirror, pow(1.0001 - alpha * alpha, 4.2 - 3.8 * n_dot_v));
    vec3 spread = (n - mirror * n_dot_v) * (0.9 * alpha * (1.0 - alpha * alpha) * length(middle));
    float narrowed = max(roughness * sqrt(mix(0.25 + 0.75 * n_dot_v, 1.0, alpha * alpha)), least);
    return prefiltered_light(map, middle + side * spread, narrowed);
}

vec3 reflected_light(samplerCube map, vec3 n, vec3 view, float roughness, float least) {
#ifdef UNIFORM_ENVIRONMENT
    return ambient_light(n);
#else
    return 0.5 * (lobe_tap(map, n, view, roughness, least, 1.0) + lobe_tap(map, n, view, roughness, least, -1.0));
#endif
}

#if defined(GRAIN) && !defined(UNIFORM_ENVIRONMENT)
// A stretched lobe is a row of round ones, from facets tilted along its rougher axis. Each is blurred enough to
// meet its neighbours, so that a bright source shows as a streak and not as copies.
vec3 stretched_light(Reflector r, vec3 view, float least) {
    float narrow = min(r.alpha.x, r.alpha.y), spread = sqrt(square(max(r.alpha.x, r.alpha.y)) - square(narrow));
    vec3 axis = r.alpha.x > r.alpha.y ? r.frame[0] : r.frame[1];
    int taps = spread > 0.0 ? 16 : 2;
    // With a slope of spread * tan(angle), GGX weighs each angle by its cosine.
    float stride = 2.0 * atan(2.0, max(spread, 0.25)) / float(taps), angle = -0.5 * float(taps - 1) * stride;
    mat2 next = mat2(cos(stride), sin(stride), -sin(stride), cos(stride));
    vec2 at = vec2(cos(angle), sin(angle));
    float side = square(narrow / max(r.alpha.x, r.alpha.y)); // a round lobe keeps its two taps
    vec4 sum = vec4(0.0);
    for (int i = 0; i < taps; i++, at = next * at, side = -side) {
        vec3 tilted = r.frame[2] * at.x + axis * (spread * at.y), facet = normalize(tilted);
        float weight = saturate(dot(tilted, view)) * saturate(4.0 * dot(reflect(-view, facet), r.frame[2])) + 1e-4;
        float gap = spread * stride / dot(tilted, tilted), blur = max(sqrt(min(0.5 * gap, 1.0)), least);
        sum += weight * vec4(lobe_tap(prefiltered, facet, view, sqrt(narrow), blur, side), 1.0);
    }
    return sum.rgb / sum.a;
}
#endif

// The share of a lobe that ambient occlusion leaves open. Lagarde and de Rousiers 2014, "Moving
// Frostbite to Physically Based Rendering".
float open_to_lobe(float open, float n_dot_v, float roughness) {
#ifdef AMBIENT_OCCLUSION
    return saturate(pow(n_dot_v + open, exp2(-16.0 * square(roughness) - 1.0)) - 1.0 + open);
#else
    return 1.0;
#endif
}

// What occludes a surface is likely of the same material, and passes light on: the sum over all bounces.
// It is taken to be a fifth open at least, or crevices in gold would turn pure red and then black.
vec3 with_bounces(float open, vec3 albedo) {
#if defined(AMBIENT_OCCLUSION) && !defined(SHADOW_CATCHER)
    float beyond = max(open, 0.2);
    return open + (1.0 - open) * albedo * beyond / max(1.0 - albedo * (1.0 - beyond), 1e-3);
#else
    return vec3(open);
#endif
}

// The roughness whose lobe is as wide as the reflection's change from one pixel to the next.
float pixel_roughness(vec3 n) {
    float change = max(length(dFdx(n)), length(dFdy(n)));
    // More than this is the edge of an object, not its curve.
    return change < 0.2 ? sqrt(0.4 * change) : 0.0;
}

// What a matte face at the point gets from the environment and the floor.
vec3 matte_light(vec3 point, vec3 n) {
    return ambient_with_floor(diffuse_light(n), ambient_light(vec3(0.0, -1.0, 0.0)), point, n);
}

// Fibres send light back the way it came, so their lobe is like that of a matte face that leans toward the viewer.
// The lean is fitted to traced pictures.
vec3 sheen_normal(vec3 n, vec3 view, float roughness) {
    return normalize(n + (view - n * dot(n, view)) * (0.7 / (roughness + 0.01) - 0.35));
}

vec3 environment_light(Reflector r, Surface s, vec3 point, vec3 view, float open, float highlights) {
    vec3 n = r.frame[2], unblocked = s.occlusion * with_bounces(open, r.diffuse);
    vec3 radiance = r.diffuse * matte_light(point, n) * unblocked;
    float least = pixel_roughness(s.mesh_normal);
#ifdef SPECULAR
#if defined(GRAIN) && !defined(UNIFORM_ENVIRONMENT)
    vec3 around = stretched_light(r, view, least);
#else
    vec3 around = reflected_light(prefiltered, n, view, s.roughness, least);
#endif
    radiance += r.specular_albedo * reflected_with_floor(around, point, n, view, s.roughness) * highlights *
                with_bounces(open_to_lobe(open, r.v.z, s.roughness), r.specular_albedo);
#endif
#ifdef SHEEN
    radiance += r.sheen * r.sheen_albedo * matte_light(point, sheen_normal(n, view, s.sheen_roughness)) * unblocked;
#endif
#ifdef COAT
    vec3 in_coat = reflected_light(standard_prefiltered, r.coat_frame[2], view, s.coat_roughness, least);
    radiance += r.coat_albedo * reflected_with_floor(in_coat, point, r.coat_frame[2], view, s.coat_roughness) *
                highlights * open_to_lobe(open, r.coat_v.z, s.coat_roughness);
#endif
    return radiance;
}
