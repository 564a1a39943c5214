//! `numtower solve`: encloses every solution of one ICLP goal.

mod picture;

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::Args;
use numtower::Limits;
use numtower::lang::iclp::{self, Program};

use self::picture::Picture;
use crate::answers::{Teller, interruptible, width};
use crate::bounds::{Bounds, naming_option};
use crate::input::{Input, Origin, Text};
use crate::output::{Output, Stop};

const EXAMPLES: &str = "\
Examples:
  numtower solve 'X^2 = 2'
  numtower solve 'X in [0, 10], sin(X) = X/10'
  numtower solve --plot disc.svg 'X^2 + Y^2 =< 1'";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    /// Constraints with commas between them. Unknowns start with a capital
    goal: Option<OsString>,
    /// Read the goal from this file, or - for standard input
    #[arg(long, value_name = "PATH", conflicts_with = "goal")]
    file: Option<PathBuf>,
    /// Split each interval until it is no wider than this [default: 1e-8; with --plot, a pixel]
    #[arg(long, value_name = "W", value_parser = width)]
    width: Option<f64>,
    /// Search on N threads [default: one for each processor]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(0..=1024))]
    jobs: Option<u16>,
    /// Draw the boxes of two variables in this SVG file
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    /// The variables across and upward [default: the goal's first two, with X across]
    #[arg(long, value_name = "X,Y", requires = "plot")]
    axes: Option<String>,
    #[command(flatten)]
    bounds: Bounds,
    /// Stop a search that keeps more boxes than this [default: 250000]
    #[arg(long, value_name = "BOXES", help_heading = "Limits")]
    max_boxes: Option<usize>,
}

pub(crate) fn run(options: &Options, limits: &Limits, output: &mut Output) -> Result<(), Stop> {
    let text;
    let goal = match &options.goal {
        Some(goal) => Input::new(Origin::Argument(1), 1, goal.as_encoded_bytes()),
        None => {
            text = Text::read(options.file.as_deref().unwrap_or(Path::new("-")), limits)?;
            text.input()
        }
    };
    let limits = options.bounds.added_to(limits);
    let program = match Program::parse_goal(goal.text, &limits) {
        Ok(program) => program,
        Err(error) => return output.fault(&goal, &naming_option(error)),
    };
    let query = program.queries().next().expect("a goal is one query");
    let picture =
        options.plot.as_deref().map(|path| Picture::new(path, &query, options.axes.as_deref()));
    let mut picture = picture.transpose()?;
    let run = query.solve(&options.settings()?, &interruptible(&limits));
    let told = Teller { source: &goal, number: 1, width: options.width, output }
        .tell(run, |answer| picture.iter_mut().for_each(|picture| picture.add(answer)));
    match told {
        Ok(()) | Err(Stop::TimedOut) => picture.map_or(Ok(()), Picture::save),
        failed => failed,
    }
}

impl Options {
    fn settings(&self) -> Result<iclp::Options, Stop> {
        let settings =
            self.width.into_iter().try_fold(iclp::Options::new(), iclp::Options::with_width);
        let settings = settings.map_err(|error| Stop::Usage(error.to_string()))?;
        let settings =
            settings.with_jobs(self.jobs.unwrap_or(0).into()).with_cover(self.plot.is_some());
        Ok(self.max_boxes.into_iter().fold(settings, iclp::Options::with_max_boxes))
    }
}
