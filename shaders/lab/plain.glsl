// The benchmark's yardstick: the least that a Phong scene with a shadow takes.

#part lab/plain.vert
layout(location = 0) in vec3 aPos;
layout(location = 1) in vec3 aNormal;
layout(location = 2) in vec2 aUV;

out vec2 uv;
out vec3 normal, fromCamera;
out vec4 clip;

uniform mat4 modelMatrix, viewMatrix, projectionMatrix, lightMatrix;
uniform mat3 normalMatrix;
uniform vec3 cameraPosition;

void main() {
    vec4 worldPosition = modelMatrix * vec4(aPos, 1.0);
    gl_Position = projectionMatrix * (viewMatrix * worldPosition);
    clip = lightMatrix * worldPosition;
    fromCamera = worldPosition.xyz - cameraPosition;
    normal = normalMatrix * aNormal;
    uv = aUV;
}

#part lab/plain.frag
// One tap, a constant bias, and gamma right here, so that no screen pass is needed.
in vec2 uv;
in vec3 normal, fromCamera;
in vec4 clip;
out vec4 FragColor;

uniform sampler2D diffuseSampler, shadowMapSampler;
uniform vec4 lightPlace;
uniform vec3 lightColor, diffuseColor, ambientFromAbove;
uniform float shininess, specularIntensity;
uniform bool isScored;

void main() {
    vec3 onMap = clip.xyz / clip.w * 0.5 + 0.5;
    vec3 n = normalize(normal), lightDir = normalize(lightPlace.xyz);
    vec3 albedo = diffuseColor * texture(diffuseSampler, uv).rgb;
    float diffuse = dot(n, lightDir);
    float visibility = float(texture(shadowMapSampler, onMap.xy).r >= onMap.z - 0.002 && diffuse > 0.0);

    float mirrored = max(dot(reflect(lightDir, n), normalize(fromCamera)), 1e-6);
    vec3 direct = albedo * diffuse + pow(mirrored, shininess) * specularIntensity;
    vec3 color = direct * lightColor * visibility + albedo * ambientFromAbove;
    FragColor = vec4(isScored ? vec3(visibility) : pow(color, vec3(1.0 / 2.2)), 1.0);
}
