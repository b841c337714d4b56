//! A program written against the first release. It uses every public item that the release had.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::Path;
use std::process::ExitCode;
use std::str::FromStr;
use std::time::Duration;

use drystone::{
    Agent, BirdType, BlockType, Build, Builder, Camera, Error, Flaw, Forbidden, Kind, Level,
    Material, Motion, Piece, PigType, Result, Shot, Silhouette, Solution, Stage, Structure, Verdict,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

const STORED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/stored");
const HUT: &str = "outline = [[0, 0], [3, 0], [3, 2], [1.5, 3], [0, 2]]";

#[test]
fn the_types_keep_their_traits() {
    fn plain<T: Debug + Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
    fn named<T: Copy + Ord + Hash + Display + Serialize + DeserializeOwned>() {}
    fn value<T: Copy + PartialEq>() {}
    fn comparable<T: PartialEq>() {}
    fn stored<T: PartialEq + Serialize + DeserializeOwned>() {}
    fn shown<T: Display>() {}
    fn choice<T: Copy + Eq + Default + Display + clap::ValueEnum>() {}
    fn stage<T: Copy + Eq>() {}
    fn pairs<T: Default + Eq + FromStr + Display + Serialize>() {}
    fn error<T: std::error::Error>() {}
    macro_rules! each {
        ($check:ident: $($kind:ty),+) => { $($check::<$kind>();)+ };
    }
    each!(plain: Agent, BirdType, BlockType, Build, Builder, Camera, Error, Flaw, Forbidden, Kind);
    each!(plain: Level, Material, Motion, Piece, PigType, Shot, Silhouette, Solution, Stage);
    each!(plain: Structure, Verdict);
    each!(named: BirdType, BlockType, Material, PigType);
    each!(value: Camera, Kind, Motion, Piece, Shot);
    each!(comparable: Flaw, Level, Silhouette, Verdict);
    each!(stored: Shot, Solution);
    each!(shown: Flaw, Kind);
    each!(choice: Agent);
    each!(stage: Stage);
    each!(pairs: Forbidden);
    each!(error: Error);
    let _: fn() -> ExitCode = drystone::cli::main;
}

#[test]
fn the_pieces_keep_their_names_and_sizes() {
    use BlockType::*;
    let boxes = [SquareHole, RectFat, SquareSmall, SquareTiny, RectTiny, RectSmall, RectMedium, RectBig];
    assert_eq!(BlockType::ALL[..8], boxes);
    assert_eq!(BlockType::ALL[8..12], [Circle, CircleSmall, Triangle, TriangleHole]);
    assert_eq!(Material::ALL[..3], [Material::Wood, Material::Ice, Material::Stone]);
    assert_eq!(PigType::ALL[..3], [PigType::Small, PigType::Medium, PigType::Big]);
    let birds = [BirdType::Red, BirdType::Blue, BirdType::Yellow, BirdType::Black, BirdType::White];
    assert_eq!(BirdType::ALL[..5], birds);

    let names: [&'static str; 4] =
        [RectFat.name(), Material::Ice.name(), PigType::Big.name(), BirdType::Red.name()];
    assert_eq!(names, ["RectFat", "ice", "BasicBig", "BirdRed"]);
    assert_eq!(BlockType::from_name("rectfat"), Some(RectFat));
    assert_eq!(Material::from_name("ICE"), Some(Material::Ice));
    assert_eq!(PigType::from_name("BasicBig"), Some(PigType::Big));
    assert_eq!(BirdType::from_name("Eagle"), None);
    assert_eq!(serde_json::to_string(&PigType::Small).unwrap(), r#""BasicSmall""#);

    const SIZES: [[f64; 2]; 2] = [RectBig.size(), PigType::Small.size()];
    assert_eq!(SIZES, [[2.06, 0.22], [0.47, 0.45]]);
    assert_eq!(Kind::Block(RectBig, Material::Wood).size(), SIZES[0]);
    assert_eq!(Kind::Pig(PigType::Small).size(), SIZES[1]);
    assert_eq!(Kind::Platform([2.0, 1.0]).size(), [1.28, 0.64]);
    assert_eq!(Kind::Tnt.to_string(), "TNT");
}

#[test]
fn a_level_is_made_written_read_and_checked() -> Result<()> {
    let plank = Piece::new(Kind::Block(BlockType::RectSmall, Material::Wood), 0.0, -3.06);
    let post = plank.turned(90.0).moved(4.0, 0.0);
    let Piece { kind, x, y, rotation, .. } = post;
    assert_eq!((kind, x, y, rotation), (plank.kind, 4.0, -3.06, 90.0));
    assert_eq!((post.block(), post.is_pig()), (Some(BlockType::RectSmall), false));

    let pig = Piece::new(Kind::Pig(PigType::Small), 2.0, -3.26);
    let mut level = Level::new(vec![BirdType::Red], vec![post, pig]);
    let Camera { x, y, min_width, max_width, .. } = Camera::default();
    assert_eq!([x, y, min_width, max_width], [0.0, 2.0, 20.0, 30.0]);
    level.camera.max_width = 35.0;
    (level.width, level.slingshot) = (3_u32, [-7.0, -2.5]);
    level.birds.push(BirdType::Blue);
    assert_eq!((level.blocks().count(), level.pigs().next()), (1, Some(&pig)));
    assert_eq!(Level::from_xml(&level.to_xml())?, level);

    let verdict: Verdict = level.check();
    assert!(verdict.stands() && verdict.stability() == 1.0);
    level.pieces[0].y += 1.0;
    let fall: Motion = level.check().motions[0];
    let Motion { start, end, broken, mean_speed, top_speed, .. } = fall;
    assert!(start.y > end.y && 0.0 < mean_speed && mean_speed < top_speed);
    assert!((broken || fall.moved()) && fall.shift() > 0.5 && fall.turn() >= 0.0);
    Ok(())
}

#[test]
fn a_level_is_solved() -> Result<()> {
    let level = Level::read(format!("{STORED}/hut.xml"))?;
    let mut solution = Solution::read(Path::new(STORED).join("hut.solution.json"))?;
    let Shot { angle, power, tap, .. } = solution.shots[0];
    assert_eq!((angle, power, tap, solution.margin), (14.4, 1.0, None, Some(1.0)));
    assert!(solution.shots[0] == Shot::new(14.4) && solution.wins(&level));
    assert_eq!(serde_json::from_str::<Solution>(&solution.to_json()).unwrap(), solution);
    solution.shots.clear();
    assert!(!solution.wins(&level));

    assert_eq!((Agent::default(), Agent::Naive.to_string()), (Agent::Strategic, "naive".into()));
    let found: Option<Solution> = level.solve(Agent::Strategic, 0_u64);
    assert!(found.is_some_and(|found| found.wins(&level)));
    Ok(())
}

#[test]
fn a_silhouette_is_read_or_refused() -> Result<()> {
    let chapel = Silhouette::read(format!("{STORED}/silhouettes/chapel.png"))?;
    assert_eq!(chapel.name(), "chapel");
    assert_eq!(Silhouette::from_toml(HUT)?.with_height(6.0)?.area(), 30.0);
    assert!(Silhouette::from_text("HI")?.area() > 0.0);

    let error: Error = Silhouette::from_toml("axis = 2\nleft = [{x = 'y +', to = 1}]").unwrap_err();
    assert!(error.line() == Some(2) && error.to_string().contains(error.cause()));
    assert_eq!(Silhouette::read("absent.toml").unwrap_err().file(), Some(Path::new("absent.toml")));
    Ok(())
}

#[test]
fn a_silhouette_is_filled() -> Result<()> {
    let forbidden: Forbidden = "ice RectBig".parse()?;
    assert!(!forbidden.allows(BlockType::RectBig, Material::Ice));
    let builder = Builder::new().section_size(0.3).count(2).seed(7).density(0.3).symmetric(true);
    let hut = Silhouette::from_toml(HUT)?;
    let build: Build = builder.pigs(1, 2).forbid(forbidden).winnable(true).build(&hut)?;
    let [first, second]: &[Structure; 2] = build.structures().try_into().unwrap();
    assert!(first.cover() > 0.8 && first.fill() < first.cover() && first.height() > 2.0);
    assert!(first.difference(second) > 0.0 && build.origin()[1] == -3.5);
    assert!(first.solution().is_some_and(|solution| solution.wins(first.level())));
    assert_eq!(Stage::ALL[..4], [Stage::Rows, Stage::Clustering, Stage::Finishing, Stage::Physics]);
    assert!(build.time(Stage::Rows) > Duration::ZERO);
    assert!(!Builder::thesis().build(&hut)?.structures().is_empty());

    let mast = "outline = [[0,0], [2,0], [2,2], [1.1,2], [1.1,3.5], [1,3.5], [1,2], [0,2]]";
    let build = Builder::default().count(1).build(&Silhouette::from_toml(mast)?)?;
    let flaw: &Flaw = &build.flaws()[0];
    let [left, _, right, top]: [f64; 4] = flaw.extent();
    assert!(right - left < 0.2 && top > 3.0 && flaw.area() > 0.1);
    assert!(flaw.to_string().contains("thinner"));
    Ok(())
}
