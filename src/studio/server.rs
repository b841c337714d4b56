//! HTTP/1.1 with a thread for each connection.
//!
//! A browser sends the cookies of every program that has ever run on 127.0.0.1, whatever its port.
//! They can be far more than the few kilobytes of headers that small server libraries take.

use std::io::{self, BufRead, BufReader, ErrorKind, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::Arc;
use std::thread::{self, JoinHandle};
use std::time::Duration;

use http::header::{CONNECTION, CONTENT_LENGTH, EXPECT, TRANSFER_ENCODING};
use http::{HeaderName, Request, Response, StatusCode, Version};

use super::limits::{CONNECTIONS, HEADER_BYTES};

/// Longer than a browser keeps an idle connection.
const TIMEOUT: Duration = Duration::from_secs(360);
const MAX_HEADERS: usize = 256;

/// A request's body, which is taken from the connection only as it is read.
pub(super) struct RequestBody<'a> {
    input: &'a mut dyn BufRead,
    /// The bytes still to come of the whole body, or of its current chunk.
    left: u64,
    has_more_chunks: bool,
}

/// Answers requests until the process ends. Connections over the limit wait for a free thread.
pub(super) fn serve(
    listener: TcpListener,
    respond: impl Fn(&mut Request<RequestBody>) -> Response<Vec<u8>> + Send + Sync + 'static,
) -> io::Result<Vec<JoinHandle<()>>> {
    let shared = Arc::new((listener, respond));
    let start = |_| {
        let shared = Arc::clone(&shared);
        thread::Builder::new().spawn(move || {
            let (listener, respond) = &*shared;
            for stream in listener.incoming().flatten() {
                // A connection that breaks concerns only its own client.
                let _ = answer_all(&stream, respond);
            }
        })
    };
    (0..CONNECTIONS).map(start).collect()
}

fn answer_all(
    mut stream: &TcpStream,
    respond: &dyn Fn(&mut Request<RequestBody>) -> Response<Vec<u8>>,
) -> io::Result<()> {
    stream.set_nodelay(true)?;
    stream.set_read_timeout(Some(TIMEOUT))?;
    stream.set_write_timeout(Some(TIMEOUT))?;
    let mut input = BufReader::new(stream);
    loop {
        let mut request = match read_request(&mut input) {
            Err(error) if error.kind() == ErrorKind::InvalidData => {
                let mut response = Response::new(error.to_string().into_bytes());
                *response.status_mut() = StatusCode::BAD_REQUEST;
                return write_response(stream, &response);
            }
            request => request?,
        };
        if has(&request, EXPECT, "100-continue") {
            stream.write_all(b"HTTP/1.1 100 Continue\r\n\r\n")?;
        }
        let response = respond(&mut request);
        // A client that is cut off while it sends never sees the answer.
        let rest = io::copy(request.body_mut(), &mut io::sink());
        write_response(stream, &response)?;
        if rest.is_err()
            || request.version() == Version::HTTP_10
            || has(&request, CONNECTION, "close")
        {
            return Ok(());
        }
    }
}

fn read_request(input: &mut dyn BufRead) -> io::Result<Request<RequestBody<'_>>> {
    let head = read_head(input)?;
    let mut headers = [httparse::EMPTY_HEADER; MAX_HEADERS];
    let mut parsed = httparse::Request::new(&mut headers);
    parsed.parse(&head).map_err(malformed)?;
    let start = Request::builder()
        .method(parsed.method.unwrap_or_default())
        .uri(parsed.path.unwrap_or_default())
        .version(if parsed.version == Some(0) { Version::HTTP_10 } else { Version::HTTP_11 });
    let request = parsed.headers.iter().fold(start, |all, it| all.header(it.name, it.value));
    let request = request.body(()).map_err(malformed)?;
    let has_more_chunks = has(&request, TRANSFER_ENCODING, "chunked");
    let left = match request.headers().get(CONTENT_LENGTH).filter(|_| !has_more_chunks) {
        Some(length) => length.to_str().map_err(malformed)?.parse().map_err(malformed)?,
        None => 0,
    };
    Ok(request.map(|()| RequestBody { input, left, has_more_chunks }))
}

/// The lines up to the first empty one.
fn read_head(input: &mut dyn BufRead) -> io::Result<Vec<u8>> {
    let (mut input, mut head) = (input.take(HEADER_BYTES), Vec::new());
    loop {
        let start = head.len();
        match input.read_until(b'\n', &mut head)? {
            0 if input.limit() == 0 => return Err(malformed("its headers are over 1 MB")),
            0 => return Err(ErrorKind::UnexpectedEof.into()),
            _ if matches!(&head[start..], b"\r\n" | b"\n") => return Ok(head),
            _ => {}
        }
    }
}

fn write_response(mut stream: &TcpStream, response: &Response<Vec<u8>>) -> io::Result<()> {
    let mut bytes = format!("HTTP/1.1 {}\r\n", response.status()).into_bytes();
    for (name, value) in response.headers() {
        bytes.extend([name.as_ref(), &b": "[..], value.as_bytes(), b"\r\n"].concat());
    }
    write!(bytes, "content-length: {}\r\n\r\n", response.body().len())?;
    bytes.extend(response.body());
    stream.write_all(&bytes)
}

fn has<B>(request: &Request<B>, name: HeaderName, value: &str) -> bool {
    request
        .headers()
        .get(name)
        .is_some_and(|own| own.as_bytes().eq_ignore_ascii_case(value.as_ref()))
}

fn malformed(fault: impl std::fmt::Display) -> io::Error {
    io::Error::new(ErrorKind::InvalidData, format!("the request is malformed: {fault}"))
}

impl RequestBody<'_> {
    /// Its length, unless it comes in chunks.
    pub(super) fn len(&self) -> Option<u64> {
        (!self.has_more_chunks).then_some(self.left)
    }

    fn start_chunk(&mut self) -> io::Result<()> {
        let mut line = Vec::new();
        // The chunk before ends with a line break of its own.
        for _ in 0..2 {
            if line.trim_ascii().is_empty() {
                (&mut self.input).take(HEADER_BYTES).read_until(b'\n', &mut line)?;
            }
        }
        let Ok(httparse::Status::Complete((_, size))) =
            httparse::parse_chunk_size(line.trim_ascii_start())
        else {
            return Err(malformed("a chunk has no size"));
        };
        (self.left, self.has_more_chunks) = (size, size > 0);
        if size == 0 {
            read_head(self.input)?;
        }
        Ok(())
    }
}

impl Read for RequestBody<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.left == 0 && self.has_more_chunks {
            self.start_chunk()?;
        }
        let count = (&mut self.input).take(self.left).read(buffer)?;
        if count == 0 && self.left > 0 && !buffer.is_empty() {
            return Err(ErrorKind::UnexpectedEof.into());
        }
        self.left -= count as u64;
        Ok(count)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_body_ends_where_the_next_request_starts() {
        let mut input = &b"POST /a HTTP/1.1\r\nContent-Length: 3\r\n\r\none\
            POST /b HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n1\r\nt\r\n2\r\nwo\r\n0\r\n\r\n\
            GET /c HTTP/1.1\r\n\r\n\
            POST /d HTTP/1.1\r\nContent-Length: 9\r\n\r\ncut"[..];
        for (path, body) in
            [("/a", Some("one")), ("/b", Some("two")), ("/c", Some("")), ("/d", None)]
        {
            let mut request = read_request(&mut input).unwrap();
            assert_eq!(request.uri(), path);
            assert_eq!(io::read_to_string(request.body_mut()).ok().as_deref(), body);
        }
    }
}
