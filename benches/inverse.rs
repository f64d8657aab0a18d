//! The crate's driver for `npm run bench -- native`. `scripts/bench/peers/driver.mjs` describes the exchange.

#[cfg(not(target_arch = "wasm32"))]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut requests = std::io::stdin().lines();
    let request = requests.next().transpose()?.unwrap_or_default();
    let numbers: Vec<_> = request.split(|c: char| !c.is_ascii_digit()).filter(|n| !n.is_empty()).collect();
    let [p, t, n] = numbers[..] else { return Err("Run this through `npm run bench -- native`.".into()) };
    let matrix = galois_lab::Field::new(&format!("{p}^{t}"))?.random_invertible(n.parse()?, 1)?;
    println!("ready");
    for _ in requests {
        let start = cpu_time::ProcessTime::now();
        matrix.inverse()?;
        println!("{}", start.elapsed().as_secs_f64() * 1000.0);
    }
    Ok(())
}

#[cfg(target_arch = "wasm32")]
fn main() {}
