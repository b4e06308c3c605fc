"""Voilà, set up to serve the apps with nothing fetched from another machine."""

import errno
import ipaddress
import logging
import os
import socket
import threading
import webbrowser
from contextlib import suppress
from pathlib import Path
from typing import Any

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_core.utils import run_sync
from tornado.web import HTTPError, RequestHandler
from traitlets.config import Config
from voila.app import Voila
from voila.tornado.handler import TornadoVoilaHandler

from girderlib.apps.start import NOTEBOOKS, start_page
from girderlib.calc.errors import Fault, InputError

FIRST_PORT = 8866
_SHELL = (
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>girderlib</title><link rel="icon" href="data:,">'
    '<meta name="viewport" content="width=device-width, initial-scale=1"><body style="margin:0">{}</body></html>'
)


class _StartPage(RequestHandler):
    def initialize(self, prefix: str) -> None:
        self.prefix = prefix

    def get(self) -> None:
        self.write(_SHELL.format(start_page(self.prefix)))


class _AppPage(TornadoVoilaHandler):  # type: ignore[misc]
    async def prepare(self) -> None:
        await super().prepare()
        self.xsrf_token  # noqa: B018 (sets the cookie, without which a closing tab cannot end its kernel)


class _ThisPython(KernelSpecManager):
    """Whatever kernels the user has installed, the apps run where girderlib is."""

    def _kernel_dirs_default(self) -> list[str]:
        return []


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


class _Server(Voila):  # type: ignore[misc]
    def setup_template_dirs(self) -> None:
        super().setup_template_dirs()
        self.template_paths.insert(0, str(Path(__file__).parent / "assets" / "template"))

    def init_settings(self) -> dict[str, Any]:
        # On loopback, a request that names another host comes from a page that only poses as this one.
        return dict(super().init_settings(), allow_remote_access=not _is_loopback(self.ip))

    def init_handlers(self) -> list[Any]:
        pages = {"": "voila/render/", "voila/render/apps/start.ipynb": "../"}
        own = [(self.server_url + path, _StartPage, {"prefix": prefix}) for path, prefix in pages.items()]
        stock = super().init_handlers()
        return [
            *own,
            *(
                (path, _AppPage if kind is TornadoVoilaHandler else kind, *rest)
                for path, kind, *rest in stock
            ),
        ]

    def stop(self) -> None:
        # At once: a kernel that is asked politely while it warms up prints a traceback.
        with suppress(HTTPError):  # a closing tab may be ending its kernel too
            run_sync(self.kernel_manager.shutdown_all)(now=True)
        with suppress(HTTPError):
            super().stop()

    def launch_browser(self) -> None:
        host = "localhost" if self.ip in ("0.0.0.0", "::") else f"[{self.ip}]" if ":" in self.ip else self.ip
        address = f"http://{host}:{self.port}{self.base_url}"
        print(f"girderlib is at {address} (Ctrl+C stops it)", flush=True)
        if not _is_loopback(self.ip):
            print(
                f"Anyone who can reach this machine on port {self.port} can use the apps, with no password.",
                flush=True,
            )
        if self.browse:
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()


def _free_port(host: str, wanted: int | None) -> int:
    from tornado.netutil import bind_sockets

    for port in [wanted] if wanted else range(FIRST_PORT, FIRST_PORT + 50):
        try:
            for bound in bind_sockets(port, host):
                bound.close()
        except OSError as error:
            if isinstance(error, socket.gaierror) or error.errno == errno.EADDRNOTAVAIL:
                raise InputError(
                    Fault("--host", f'"{host}" is not an address of this machine; try localhost')
                ) from None
        else:
            return port
    raise InputError(Fault("--port", f"{port} is in use or not allowed; choose another"))


def serve(host: str, port: int | None, browser: bool, base_url: str = "/") -> None:
    config, base_url = Config(), f"/{base_url.strip('/')}/".replace("//", "/")
    config.Voila.update(
        ip=host,
        port=_free_port(host, port),
        port_retries=0,
        root_dir=str(NOTEBOOKS),
        base_url=base_url,
        open_browser=True,
        log_level=logging.ERROR,
    )
    config.VoilaConfiguration.update(
        preheat_kernel=True,
        show_tracebacks=True,
        allow_template_override="NO",
        allow_theme_override="NO",
        kernel_spec_manager_class=_ThisPython,
        file_allowlist=[],
        extension_allowlist=["@voila-dashboards/widgets-manager8", "@jupyter-widgets/jupyterlab-manager"],
    )
    config.VoilaKernelManager.kernel_pools_config = {
        "default": {"pool_size": 0},
        str(Path("apps/girder.ipynb")): {"pool_size": 1},
    }
    # A whole class may arrive at once. Output that came later than this would be dropped, leaving a blank page.
    config.VoilaExecutor.update(startup_timeout=300, iopub_timeout=300)
    # A kernel can outlive its tab. One whose page is still open is never culled, so no input is lost.
    config.MappingKernelManager.update(cull_idle_timeout=120, cull_interval=30, cull_connected=False)
    if os.name == "posix":
        config.KernelManager.transport = "ipc"  # private files, not ports that other users could reach
    logging.getLogger("tornado.general").setLevel(logging.ERROR)  # it remarks on Jupyter's own ping settings
    server = _Server(config=config)
    server.browse = browser
    server.initialize([])
    server.start()
