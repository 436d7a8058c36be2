// A short toe, a straight middle and a long shoulder, for each channel as in film. Middle grey stays near
// 0.2, lit diffuse white lands at 0.78 (89% on the display), and very bright colours run to white.
vec3 tonemap(vec3 light) {
    light += 0.03 * max(largest(light) - 1.0, 0.0);
    vec3 lifted = light * (1.25 * light + 0.25 * 0.015) / (light + 0.015);
    return lifted * inversesqrt(1.0 + lifted * lifted);
}
