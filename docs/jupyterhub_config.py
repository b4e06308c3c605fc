"""JupyterHub for a class. girderlib must be installed where jupyterhub-singleuser is."""

c = get_config()  # noqa: F821 (JupyterHub provides it)

c.Authenticator.allowed_users = {"asha", "bruno"}  # accounts on this machine, or use your own authenticator

# Each student gets a copy of the course at first sign-in. Later ones add what is new, and overwrite nothing.
start = 'girderlib lessons "$HOME/girderlib-course" --no-launch && exec jupyterhub-singleuser "$@"'
c.Spawner.cmd = ["sh", "-c", start, "sh"]
c.Spawner.default_url = "/voila/render/girderlib-course/apps/start.ipynb"
c.Spawner.args = [
    "--VoilaConfiguration.template=girderlib",
    "--VoilaExecutor.iopub_timeout=300",  # or a page may come up blank when the machine is busy
    "--MappingKernelManager.cull_idle_timeout=3600",
]
