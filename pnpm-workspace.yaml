packages:
  - apps/*
  - packages/*

# For examples/ and the tests. The root package.json cannot name a workspace package, and npm would
# install its devDependencies for everyone who installs from a git URL.
publicHoistPattern:
  - '@signalbox/sdk'
  - '@langchain/*'
  - '@openai/agents'
  - ai

allowBuilds:
  # Install-time analytics that swagger-ui-dist pulls in.
  '@scarf/scarf': false
  # It carries its CPU build; the script only downloads CUDA libraries.
  onnxruntime-node: false
  # The script only prints advice about version ranges.
  protobufjs: false

permissions:
  '@copilotkit/aimock':
    skills: false
  '@tanstack/react-router':
    skills: false
  ai:
    skills: false
