//! From a request to its response: the guard, the size limits, and the headers.

use std::io::Read;
use std::panic::{AssertUnwindSafe, catch_unwind};

use http::{HeaderValue, Method, Request, Response, StatusCode};
use serde_json::json;

use super::api::Api;
use super::guard::Guard;
use super::limits::{REQUEST_BYTES, UPLOAD_BYTES};
use super::page;
use super::refusal::{Answer, Refusal};
use super::server::RequestBody;

const JSON: &str = "application/json";
const TEXT: &str = "text/plain; charset=utf-8";

/// The page runs only its own scripts, reaches no other host, and tells none its address.
const HEADERS: [(&str, &str); 6] = [
    (
        "content-security-policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; \
         connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    ),
    ("referrer-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
    ("cross-origin-opener-policy", "same-origin"),
    ("x-content-type-options", "nosniff"),
    ("cache-control", "no-store"),
];

/// A media type, and the bytes of that type.
type Content = (&'static str, Vec<u8>);

pub(super) fn respond(
    request: &mut Request<RequestBody>,
    guard: &Guard,
    api: &Api,
) -> Response<Vec<u8>> {
    let routed = catch_unwind(AssertUnwindSafe(|| route(&guard.admit(request)?, request, api)));
    let (status, (kind, bytes)) = match routed {
        Ok(Ok(content)) => (StatusCode::OK, content),
        Ok(Err(Refusal::Fault(fault))) => {
            (StatusCode::OK, (JSON, json!({ "fault": fault }).to_string().into()))
        }
        Ok(Err(Refusal::Denied(status, why))) => (status, (TEXT, why.into())),
        Err(_) => (StatusCode::INTERNAL_SERVER_ERROR, (TEXT, "drystone failed on this".into())),
    };
    let mut response = Response::new(bytes);
    *response.status_mut() = status;
    for (name, value) in HEADERS.into_iter().chain([("content-type", kind)]) {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    response
}

fn route(path: &str, request: &mut Request<RequestBody>, api: &Api) -> Answer<Content> {
    let unknown =
        || Refusal::Denied(StatusCode::NOT_FOUND, "the studio has no such address".into());
    let answer = match (request.method(), path.strip_prefix("api/")) {
        (&Method::GET, None) => {
            return page::file(path).map(|(kind, text)| (kind, text.into())).ok_or_else(unknown);
        }
        (&Method::POST, Some("pack.zip")) => {
            return Ok(("application/zip", api.zip(|| body(request, UPLOAD_BYTES))?));
        }
        (&Method::POST, Some(call @ ("import" | "open"))) => {
            api.upload(call, || body(request, UPLOAD_BYTES + 4096))?
        }
        (&Method::POST, Some(call)) => {
            api.call(call, &body(request, REQUEST_BYTES)?)?.ok_or_else(unknown)?
        }
        _ => return Err(unknown()),
    };
    Ok((JSON, format!(r#"{{"answer":{answer}}}"#).into()))
}

fn body(request: &mut Request<RequestBody>, limit: usize) -> Answer<Vec<u8>> {
    let (body, mut bytes) = (request.body_mut(), Vec::new());
    let declared = body.len().unwrap_or(0);
    if declared <= limit as u64 {
        body.take(limit as u64 + 1).read_to_end(&mut bytes).map_err(Refusal::malformed)?;
    }
    if declared.max(bytes.len() as u64) > limit as u64 {
        let why = format!("the request is over the size limit of {} MB", limit >> 20);
        return Err(Refusal::Denied(StatusCode::PAYLOAD_TOO_LARGE, why));
    }
    Ok(bytes)
}
