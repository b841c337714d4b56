//! Who may ask. Any page in the user's browser can send requests to 127.0.0.1, and so can any
//! other user of the machine.

use http::header::{HOST, ORIGIN};
use http::{HeaderValue, Request, StatusCode};

use super::refusal::{Answer, Refusal};

pub(super) struct Guard {
    port: u16,
    token: String,
}

impl Guard {
    pub(super) fn new(port: u16) -> Self {
        // The one random value that takes no seed: it must not be guessed.
        Self { port, token: format!("{:032x}", rand::random::<u128>()) }
    }

    /// The token is the first folder of the path, so that relative addresses carry it along.
    pub(super) fn address(&self) -> String {
        format!("http://127.0.0.1:{}/{}/", self.port, self.token)
    }

    /// The path after the token, if the request is the studio's own.
    pub(super) fn admit<B>(&self, request: &Request<B>) -> Answer<String> {
        let deny = |why: &str| Err(Refusal::Denied(StatusCode::FORBIDDEN, why.to_owned()));
        // A foreign name that resolves to 127.0.0.1 shows in the Host.
        let host = request.headers().get(HOST).and_then(|host| host.to_str().ok());
        let target = request.uri().authority().map(|authority| authority.as_str());
        if !(host.is_some_and(|host| self.is_own(host)) && target.is_none_or(|it| self.is_own(it)))
        {
            return deny(
                "the studio answers only as 127.0.0.1 or localhost, and this Host is foreign",
            );
        }
        let is_own_origin = |origin: &HeaderValue| {
            let host = origin.to_str().ok().and_then(|origin| origin.strip_prefix("http://"));
            host.is_some_and(|host| self.is_own(host))
        };
        if !request.headers().get_all(ORIGIN).iter().all(is_own_origin) {
            return deny("the studio answers only its own page, and this Origin is foreign");
        }
        let path = request.uri().path().strip_prefix('/').unwrap_or_default();
        match path.split_once('/') {
            Some((token, rest)) if is_same(token, &self.token) => Ok(rest.to_owned()),
            _ => {
                deny("the token is missing or old: open the address that `drystone studio` printed")
            }
        }
    }

    fn is_own(&self, host: &str) -> bool {
        let (name, port) = host.split_once(':').unwrap_or((host, "80"));
        (name == "127.0.0.1" || name.eq_ignore_ascii_case("localhost"))
            && port == self.port.to_string()
    }
}

/// Takes as long wherever the two differ, so that timing tells nothing of the token.
fn is_same(a: &str, b: &str) -> bool {
    let difference = a.bytes().zip(b.bytes()).fold(0, |sum, (a, b)| sum | (a ^ b));
    a.len() == b.len() && std::hint::black_box(difference) == 0
}
