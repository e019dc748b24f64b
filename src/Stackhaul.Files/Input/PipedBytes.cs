namespace Stackhaul.Files.Input;

/// <summary>All that came down a pipe, kept in chunks so that growing copies nothing.</summary>
internal sealed class PipedBytes
{
    private const int ChunkSize = 1 << 17;

    private readonly List<byte[]> chunks = [];
    private readonly long length;

    public PipedBytes(string name, Stream pipe)
    {
        for (int filled = ChunkSize; filled == ChunkSize;)
        {
            chunks.Add(GC.AllocateUninitializedArray<byte>(ChunkSize));
            filled = pipe.ReadAtLeast(chunks[^1], ChunkSize, throwOnEndOfStream: false);
            length += filled;
            Limits.CheckFileSize(name, length);
        }
    }

    public Stream Open() => new View(this);

    private sealed class View(PipedBytes bytes) : Stream
    {
        public override bool CanRead => true;

        public override bool CanSeek => true;

        public override bool CanWrite => false;

        public override long Length => bytes.length;

        public override long Position { get; set; }

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override int Read(Span<byte> buffer)
        {
            int start = (int)(Position % ChunkSize);
            int count = (int)Math.Clamp(Length - Position, 0, Math.Min(buffer.Length, ChunkSize - start));
            if (count > 0)
            {
                bytes.chunks[(int)(Position / ChunkSize)].AsSpan(start, count).CopyTo(buffer);
                Position += count;
            }

            return count;
        }

        public override long Seek(long offset, SeekOrigin origin)
        {
            long target = offset + (origin == SeekOrigin.Begin ? 0 : origin == SeekOrigin.Current ? Position : Length);
            return Position = target >= 0 ? target : throw new IOException("It is cut short.");
        }

        public override void Flush()
        {
        }

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
