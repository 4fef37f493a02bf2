use shadow_lessons::*;
fn main() -> std::process::ExitCode {
    let stage = Stage::ShadowMap;
    Lesson::new(stage)
        .notes(Step::new("Notes", stage.notes()))
        .finished(Step::new("Finished", stage.finished()).look("Look"))
        .run()
}
