//! A `--shader` file: what it is given, and plain words for the usual mistakes in one.

use anyhow::{Error, Result, anyhow, bail};

use crate::gl::{Glsl, Joined, ShaderFiles};
use crate::scene::Shadow;

/// What other tutorials call things, in lower case, and what they are called here.
const OTHER_NAMES: [(&[&str], &str); 7] = [
    (&["shadowmap", "depthmap", "shadowtex", "depthtex", "shadowsampler"], "shadowMapSampler"),
    (&["lightspace", "fromlight", "shadowcoord", "lightclip", "shadowpos"], "lightSpaceClipCoord"),
    (&["normal"], "the argument normal"),
    (&["lightdir", "tolight", "lightpos"], "the argument lightDir"),
    (&["texelsize"], "mapTexelSize()"),
    (&["fragpos", "worldpos"], "lightSpacePosition, which is in the light's space"),
    (&["bias"], "getBias(normal, lightDir)"),
];

/// The `in` variables that every pass with a filter has, or the Phong pass at least.
const INPUTS: [&str; 7] = [
    "lightSpaceClipCoord",
    "lightSpacePosition",
    "normal",
    "uv",
    "fromCamera",
    "toLight",
    "facetBend",
];

/// Makes it the shadow's filter.
pub(crate) fn install(file: &Glsl, library: &ShaderFiles, shadow: &mut Shadow) {
    shadow.filter = file.clone();
    shadow.patches.extend(["variants/given.glsl", "variants/pixel_width.glsl"].map(Glsl::from));
    // A file that includes lib/rotation.glsl may call tileNoise.
    let text = library.open(file).map(|it| it.text).unwrap_or_default();
    if text.contains("tileNoise") {
        shadow.patches.push("denoise/tile_noise.glsl".into());
    }
}

/// Catches what a driver would take without a word, or explain badly.
pub(crate) fn check(file: &Glsl, library: &ShaderFiles) -> Result<()> {
    let name = file.name();
    let joined = Joined::file(library, library.open(file)?)?;
    let packed: String = joined.text.split_whitespace().collect();
    if packed.contains("voidmain(") {
        bail!(
            "{name}: error: this is a whole shader, and a filter file has no main and no out. \
             Keep only the shadow's functions, and define\n\
             float shadowAmount(vec3 normal, vec3 lightDir)\n\
             to return 0 for lit and 1 for shadowed"
        );
    }
    let code: Vec<&str> = joined.text.lines().filter(|it| !it.trim().starts_with('#')).collect();
    let code = code.join("\n");
    for (input, written_as) in inputs(&code) {
        // One that is only declared does no harm.
        if !INPUTS.contains(&input) && words(&code).filter(|it| *it == input).count() > 1 {
            let instead = our_name(input).or(our_name(written_as)).unwrap_or(
                "lightSpaceClipCoord, lightSpacePosition, or the arguments normal and lightDir",
            );
            bail!("{name}: error: nothing writes the input {input}. Use {instead} instead");
        }
    }
    if packed.contains("floatshadowAmount(") {
        return Ok(());
    }
    let call = if packed.contains("floatpcss(") {
        "pcss(lightSpacePosition, lightSpaceClipCoord, normal, lightDir)".to_owned()
    } else {
        let mut names = ["pcf", "calculateShadow", "caculateShadow"].into_iter();
        let name = names.find(|name| packed.contains(&format!("float{name}(")));
        format!("{}(normal, lightDir)", name.unwrap_or("yourFilter"))
    };
    bail!(
        "{name}: error: the file does not define shadowAmount. Add this line at its end:\n\
         float shadowAmount(vec3 normal, vec3 lightDir) {{ return {call}; }}"
    )
}

/// The name of each `in` or `varying` outside all brackets, and its whole declaration.
fn inputs(code: &str) -> Vec<(&str, &str)> {
    let (mut found, mut depth, mut start) = (Vec::new(), 0, 0);
    for (index, letter) in code.char_indices() {
        depth += i32::from(letter == '{') - i32::from(letter == '}');
        let statement = &code[start..index];
        // What is left of `layout(location = 0) in vec4 a`, or of a function's heading.
        let heading = statement.split('{').next().and_then(|it| it.rsplit(')').next());
        let is_input = heading.is_some_and(|it| words(it).any(|it| it == "in" || it == "varying"));
        if depth == 0 && letter == ';' && is_input {
            let names = statement.rsplit('}').next().unwrap_or_default().split(',');
            found.extend(names.filter_map(|it| words(it).last()).map(|it| (it, statement)));
        }
        if depth == 0 && (letter == ';' || (letter == '}' && !is_input)) {
            start = index + 1;
        }
    }
    found
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    let pieces = text.split(|it: char| !it.is_ascii_alphanumeric() && it != '_');
    pieces.filter(|it| it.starts_with(|it: char| !it.is_ascii_digit()))
}

/// What a name from another tutorial most likely stands for.
pub(crate) fn our_name(theirs: &str) -> Option<&'static str> {
    let plain = theirs.to_lowercase().replace('_', "");
    if ["size", "width", "res"].iter().any(|it| plain.contains(&format!("map{it}"))) {
        return Some("1.0 / mapTexelSize()");
    }
    let found = OTHER_NAMES.iter().find(|(parts, _)| parts.iter().any(|it| plain.contains(it)));
    found
        .map(|it| it.1)
        .filter(|ours| words(ours).all(|it| it != theirs) && !plain.contains("matrix"))
}

/// Only the driver's first complaint, since the others mostly follow from it, and a hint.
pub(crate) fn first_error(error: &Error) -> Error {
    let log = format!("{error:#}");
    let first = log.lines().next().unwrap_or_default();
    let message = first.split_once("error").map_or(first, |it| it.1);
    let is_unknown =
        ["undeclared", "undefined", "no function"].iter().any(|it| message.contains(it));
    let quoted = message.split(['`', '\'', '"']).nth(1).filter(|_| is_unknown);
    match quoted.and_then(|name| Some((name, our_name(name)?))) {
        Some((theirs, ours)) => anyhow!("{first}\nhint: in place of {theirs}, use {ours}"),
        None => anyhow!("{first}"),
    }
}
