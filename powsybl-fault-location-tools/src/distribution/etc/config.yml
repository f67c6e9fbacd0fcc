# This installation's PowSyBl configuration. A user's ~/.itools/config.yml overrides it.
# docs/parameters.md lists the parameters.
fault-location-default-parameters:
  method: JOINT
