// The benchmark's yardstick: the least that a Phong scene with a shadow takes.

#part lab/plain.vert
layout(location = 0) in vec3 aPos;
layout(location = 1) in vec3 aNormal;
layout(location = 2) in vec2 aUV;

// A software renderer pays for each uniform that a fragment reads, and little for these.
out vec2 uv, gloss;
out vec3 normal, fromCamera, lightDir, diffuseLight, ambientLight;
out vec4 clip;

uniform mat4 modelMatrix, viewMatrix, projectionMatrix, lightMatrix;
uniform mat3 normalMatrix;
uniform vec4 lightPlace;
uniform vec3 cameraPosition, lightColor, diffuseColor, ambientFromAbove;
uniform float shininess, specularIntensity;

void main() {
    vec4 worldPosition = modelMatrix * vec4(aPos, 1.0);
    gl_Position = projectionMatrix * (viewMatrix * worldPosition);
    clip = lightMatrix * worldPosition;
    fromCamera = worldPosition.xyz - cameraPosition;
    normal = normalMatrix * aNormal;
    lightDir = normalize(lightPlace.xyz - worldPosition.xyz * lightPlace.w);
    diffuseLight = diffuseColor * lightColor;
    ambientLight = diffuseColor * ambientFromAbove;
    gloss = vec2(shininess, specularIntensity);
    uv = aUV;
}

#part lab/plain.frag
// One tap, a constant bias, and gamma right here, so that no screen pass is needed.
in vec2 uv, gloss;
in vec3 normal, fromCamera, lightDir, diffuseLight, ambientLight;
in vec4 clip;
out vec4 FragColor;
uniform sampler2D diffuseSampler, shadowMapSampler;

void main() {
    vec3 n = normalize(normal), onMap = clip.xyz / clip.w * 0.5 + 0.5;
    float diffuse = dot(n, lightDir);
    float lit = float(texture(shadowMapSampler, onMap.xy).r >= onMap.z - 0.002 && diffuse > 0.0);
    float specular = pow(max(dot(reflect(lightDir, n), normalize(fromCamera)), 1e-6), gloss.x) * gloss.y;
    vec3 color = texture(diffuseSampler, uv).rgb * (diffuseLight * diffuse * lit + ambientLight);
    FragColor = vec4(pow(color + specular * lit, vec3(1.0 / 2.2)), 1.0);
#ifdef SCORED
    FragColor = vec4(lit);
#endif
}
